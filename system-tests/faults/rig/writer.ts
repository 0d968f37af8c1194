import { setTimeout as sleep } from "node:timers/promises";
import type { Api } from "../../support/api";
import { Answer } from "../../support/api";
import type { Change, Write } from "./rig-diary";

export const RETRY_MS = 300;

export type Request = [method: string, path: string, body?: object];

export interface Reply {
  answer: Answer;
  /** The header `Showboard-In-Force`. */
  inForce: string | null;
  at: number;
  /** Whether an earlier attempt was left open, and so may yet take effect. */
  retried: boolean;
}

/** Makes the rig's requests, and notes when each write was asked for and when it was in force. */
export class Writer {
  abandoned = false;

  constructor(
    private readonly api: Api,
    private readonly surprises: string[],
  ) {}

  /** Gives nothing unless the answer is one of those wanted. `passing` refusals are no surprise. */
  async attempt(wanted: string[], [method, path, body]: Request, passing: string[] = []): Promise<Reply | undefined> {
    if (this.abandoned) throw new Error("The run was abandoned.");
    const reply = await this.send(method, path, body).catch(() => undefined);
    if (!reply || wanted.includes(reply.answer.outcome)) return reply;
    const { outcome, status, text } = reply.answer;
    if (outcome === "503 unavailable" || passing.includes(outcome)) return undefined;
    const surprise = `${method} ${path} answered ${status} ${text}`;
    if (status < 500) throw new Error(surprise);
    this.surprises.push(surprise);
    return undefined;
  }

  /** The request is made anew each time, so that one which makes something can take a new name or number. */
  async insist(wanted: string[], request: () => Request, passing: string[] = []): Promise<Reply> {
    for (let retried = false; ; retried = true) {
      const reply = await this.attempt(wanted, request(), passing);
      if (reply) return { ...reply, retried };
      await sleep(RETRY_MS);
    }
  }

  async make<Made = { id: string }>(request: () => Request): Promise<Made> {
    return JSON.parse((await this.insist(["201"], request, ["422 unknown-show"])).answer.text);
  }

  /** Repeats a write until it is answered. It is then in force, unless the answer says otherwise. */
  async change<Value>(writes: Write<Value>[], change: Change, value: Value, request: Request): Promise<Reply> {
    const write: Write<Value> = { value, change, askedAt: performance.now() };
    writes.push(write);
    const reply = await this.insist(request[0] === "DELETE" ? ["204", "404 not-found"] : ["200"], () => request);
    // A 404 follows a deletion whose answer was lost, and promises nothing by its silence.
    const unstated = reply.answer.status === 404 ? "false" : "true";
    if ((reply.inForce ?? unstated) !== "false") write.inForceAt = reply.at;
    return reply;
  }

  private async send(method: string, path: string, body?: object): Promise<Reply> {
    const response = await this.api.request(`${this.api.url}/api/v1${path}`, {
      method,
      headers: { Authorization: `Bearer ${this.api.token}`, "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    const { status, headers } = response;
    const answer = new Answer(status, headers.get("Content-Type") ?? "", await response.text());
    return { answer, inForce: headers.get("Showboard-In-Force"), at: performance.now(), retried: false };
  }
}

/** Something new is held to be in force only if its answer says so. Until then a tap may not find it. */
export function addition<Value>(value: Value, askedAt: number, { inForce, at }: Reply): Write<Value> {
  return inForce === "true" ? { value, askedAt, inForceAt: at } : { value, askedAt };
}
