import type { ProblemCode, TriggerResult } from "../api/types";

/** Something the operator must know about a tap: `cause` fits on a tile, `detail` says what to do. */
export interface TapTrouble {
  /** `failed`: certainly not sent. `unknown`: perhaps sent. `partial`: sent, but not to every console. */
  readonly kind: "failed" | "unknown" | "partial";
  readonly cause: string;
  readonly detail: string;
}

export type TapOutcome = { readonly kind: "sent" } | TapTrouble;

export const OFFLINE: TapTrouble = {
  kind: "failed",
  cause: "Offline",
  detail: "Not sent: this device cannot reach the server. It will not be sent later.",
};

export const NO_ANSWER: TapTrouble = {
  kind: "unknown",
  cause: "No answer",
  detail: "The server did not answer, so this may or may not have gone out. It will not be sent later.",
};

export const TOO_LATE: TapTrouble = {
  kind: "failed",
  cause: "Too late",
  detail: "Not sent: this device took over a second to notice the tap. It will not be sent later.",
};

export const ON_OFF_UNKNOWN: TapTrouble = {
  kind: "failed",
  cause: "Not ready",
  detail: "Not sent: this device has yet to learn from the server whether the tile is on or off.",
};

export const TILE_CHANGED: TapTrouble = {
  kind: "failed",
  cause: "Changed",
  detail: "Not sent: the tile changed as it was being tapped.",
};

const CAUSES: Partial<Record<ProblemCode, string>> = {
  "no-console": "No console",
  expired: "Too late",
  "stale-object": "Changed",
  "unknown-object": "Deleted",
  "not-configured": "Not set up",
  "unsupported-action": "Not supported",
  "too-many-requests": "Too many taps",
  forbidden: "Not allowed",
  unauthenticated: "Signed out",
  unavailable: "Unavailable",
};

export function outcomeOf({ outcome, code, detail, consoles = [] }: TriggerResult): TapOutcome {
  if (outcome !== "sent") {
    const cause = (code && CAUSES[code]) || "Not sent";
    return { kind: "failed", cause, detail: `Not sent. ${detail ?? `The server refused it (${code}).`}` };
  }
  const missed = consoles.filter((console) => console.outcome !== "sent");
  if (missed.length === 0) return { kind: "sent" };
  const cause = `Sent to ${consoles.length - missed.length} of ${consoles.length}`;
  return { kind: "partial", cause, detail: `${cause} consoles. ${missed[0]?.detail ?? ""}`.trim() };
}
