const NO_ANSWER = 0;
const PASS_EVERY_PATH = "If a proxy is in front, make it pass on every path from / unchanged.";

/** A request that failed, with a message fit to show. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** The server took this page for another site's, as it does behind a proxy that is set up wrongly. */
    readonly foreignOrigin = false,
  ) {
    super(message);
  }

  static unreachable(): ApiError {
    return new ApiError(NO_ANSWER, "The server cannot be reached. Check this device’s network.");
  }

  /** The body may come from a proxy rather than a service, so it is not assumed to be a problem document. */
  static fromResponse(status: number, body: unknown): ApiError {
    const { detail, field }: { detail?: unknown; field?: unknown } = typeof body === "object" && body ? body : {};
    if (typeof detail === "string") return new ApiError(status, detail, field === "Origin");
    // An Ingress answers 404 while it has nowhere to send a request, which says nothing of what exists.
    return new ApiError(status === 404 ? NO_ANSWER : status, proxyRefusal(status));
  }

  /** For an answer that arrived and was not JSON. */
  static notFromShowboard(): ApiError {
    return new ApiError(NO_ANSWER, `Something other than Showboard answered. ${PASS_EVERY_PATH}`);
  }

  /**
   * Whether the very same request may succeed later. A 401 does once the person has signed in again, and a
   * foreign origin once the proxy is put right.
   */
  get passing(): boolean {
    return this.foreignOrigin || [NO_ANSWER, 401, 408, 429, 502, 503, 504].includes(this.status);
  }
}

/** Showboard explains each refusal of its own, so one without words is a proxy's. */
function proxyRefusal(status: number): string {
  const answered = `The server answered with error ${status}.`;
  if (status === 413)
    return "A proxy in front of Showboard refused this as too large. Raise its limit (nginx: client_max_body_size).";
  if (status >= 502 && status <= 504) return `${answered} A proxy in front of Showboard cannot reach it.`;
  return status === 404 ? `${answered} ${PASS_EVERY_PATH}` : answered;
}

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ApiError && error.status === status;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
