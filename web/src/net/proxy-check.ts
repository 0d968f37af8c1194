import { signal } from "@preact/signals";
import { ApiError } from "../api/error";

export const NO_SOCKETS =
  "The server answers, but its WebSockets do not get through, and boards need them. Make the proxy in front pass them on (nginx: proxy_http_version 1.1, and proxy_set_header for Upgrade and Connection).";

export interface Trials {
  /** A write that changes nothing. */
  write(): Promise<unknown>;
  /** Whether the service behind the socket answers a plain request. */
  socketIsServed(): Promise<boolean>;
  socketOpens(): Promise<boolean>;
}

/** Finds out whether a socket fails because of what stands in front of the server. A browser is never told why. */
export class ProxyCheck {
  /** What is wrong and what to change. An outage is no such fault. */
  readonly fault = signal<string | undefined>(undefined);
  private round = 0;

  constructor(private readonly trials: Trials) {}

  async run(): Promise<void> {
    const round = ++this.round;
    const found = await this.find();
    if (round === this.round) this.fault.value = found;
  }

  /** Call when a socket works. */
  clear(): void {
    this.round++;
    this.fault.value = undefined;
  }

  private async find(): Promise<string | undefined> {
    const { write, socketIsServed, socketOpens } = this.trials;
    try {
      await write();
    } catch (failure) {
      return failure instanceof ApiError && failure.foreignOrigin ? failure.message : undefined;
    }
    // Asked again afterwards, in case the service stopped just then.
    const blocked = (await socketIsServed()) && !(await socketOpens()) && (await socketIsServed());
    return blocked ? NO_SOCKETS : undefined;
  }
}
