import { randomUUID } from "node:crypto";
import type { Api } from "../../support/api";
import { Redialling } from "../redialling";
import type { TapAnswer } from "./rig-diary";

type Frame =
  | { type: "tick"; now: number }
  | { type: "result"; triggerId: string; outcome: string; code?: string; consoles: TapAnswer["consoles"] };

/** A device's trigger socket, and the server's clock as it tells it. */
export class Line {
  /** Names the present connection. */
  connection = randomUUID();
  private readonly socket: Redialling<Frame>;
  private readonly unanswered = new Map<string, (answer: TapAnswer) => void>();
  private offset: number | undefined;

  constructor(readonly api: Api) {
    this.socket = new Redialling(
      api,
      () => "/triggers/live",
      (frame) => this.receive(frame),
      () => {
        this.offset = undefined;
        this.connection = randomUUID();
        this.unanswered.clear();
      },
    );
  }

  /** Unknown while the socket is not open. */
  get serverTime(): number | undefined {
    return this.offset === undefined ? undefined : Math.floor(performance.now() + this.offset);
  }

  /** If the connection is lost, it never settles. */
  ask(frame: { type: string; triggerId: string }): Promise<TapAnswer> {
    this.socket.send(frame);
    return new Promise((resolve) => this.unanswered.set(frame.triggerId, resolve));
  }

  close(): void {
    this.socket.close();
  }

  private receive(frame: Frame): void {
    if (frame.type === "tick") this.offset = frame.now - performance.now();
    if (frame.type !== "result") return;
    const { triggerId, code, outcome, consoles } = frame;
    this.unanswered.get(triggerId)?.({ at: performance.now(), code: code ?? outcome, consoles });
    this.unanswered.delete(triggerId);
  }
}
