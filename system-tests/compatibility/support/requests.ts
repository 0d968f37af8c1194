import { Api } from "../../support/api";

export interface Request {
  /** The name of the device that sends it. */
  device: string;
  method: Parameters<Api["send"]>[0];
  path: string;
  body?: object;
}

export interface AnsweredRequest extends Request {
  outcome: string;
  /** Left out for a refusal, whose wording may change. */
  answer?: unknown;
}

export const ADMIN = "Admin";

/** An installation as its devices reach it, each with the token that the release gave it. */
export class Callers {
  constructor(
    private readonly url: string,
    private readonly tokens: Record<string, string>,
  ) {}

  as(device = ADMIN): Api {
    const token = this.tokens[device];
    if (!token) throw new Error(`There is no device named ${device}.`);
    return new Api(this.url, token);
  }

  async ask(requests: Request[]): Promise<AnsweredRequest[]> {
    const answered: AnsweredRequest[] = [];
    for (const { device, method, path, body } of requests) {
      const { outcome, problem, text } = await this.as(device).send(method, path, body);
      answered.push({ device, method, path, body, outcome, answer: problem ? undefined : JSON.parse(text) });
    }
    return answered;
  }

  /** What each path answers, less what says nothing of stored data. */
  async records(paths: string[]): Promise<Record<string, unknown>> {
    const records: Record<string, unknown> = {};
    for (const path of paths) records[path] = lasting(await this.as().call("GET", path));
    return records;
  }
}

const PASSING = ["clock", "online", "lastSeen"];
// A virtual console takes whichever ports are free.
const PASSING_IF_VIRTUAL = ["port", "listenPort"];

export function lasting<T>(value: T): T {
  return JSON.parse(JSON.stringify(value), function (this: { virtual?: unknown }, field, each) {
    return PASSING.includes(field) || (this.virtual === true && PASSING_IF_VIRTUAL.includes(field)) ? undefined : each;
  });
}
