import { signal } from "@preact/signals";
import { newId } from "../api/ids";
import type { TriggerFrame, TriggerServerFrame } from "../api/types";
import { type Connect, type LinkState, LiveSocket } from "../net/live-socket";
import { ServerClock } from "../timing/server-clock";
import { ConsoleNews } from "./console-news";
import { NO_ANSWER, OFFLINE, outcomeOf, type TapOutcome, TOO_LATE } from "./outcome";

export type Trigger = Required<Pick<TriggerFrame, "objectId" | "objectVersion" | "itemId" | "action">>;

const LIFE_MS = 1000;
const SILENCE_MS = 3500;
// The server refuses a tap that is over a second old, so by this time it has gone out or never will.
const ANSWER_MS = 1500;
const OWN_TAPS_KEPT = 100;

const isTooOld = (madeAt: number) => performance.now() - madeAt > LIFE_MS;

/** The socket that taps travel on. A tap is written once or not at all: never queued, never resent. */
export class TriggerLink {
  readonly state = signal<LinkState>("connecting");
  readonly news = new ConsoleNews();
  /** The tiles that other devices have just fired. */
  readonly firedElsewhere = signal<readonly string[]>([]);
  private ownTaps: string[] = [];
  private readonly socket: LiveSocket<TriggerServerFrame>;
  private readonly unanswered = new Map<string, { report(outcome: TapOutcome): void; giveUp(): void }>();
  /** Lasts as long as one connection, since a restarted server counts afresh. */
  private clock: ServerClock | undefined;

  constructor(
    connect: Connect,
    private readonly showId?: string,
  ) {
    this.socket = new LiveSocket({
      connect,
      path: () => "/api/v1/triggers/live",
      firstFrameMs: SILENCE_MS,
      silenceMs: SILENCE_MS,
      onFrame: (frame) => this.receive(frame),
      onLost: () => this.lose(),
    });
  }

  start(): void {
    this.state.value = "connecting";
    this.socket.start();
  }

  stop(): void {
    this.socket.stop();
    this.lose();
  }

  wake(): void {
    this.socket.wake();
  }

  /**
   * `madeAt` is the time of the person's input, by `performance.now()`. `report` is called once, or twice when a late
   * answer follows "no answer" and settles it.
   */
  fire(trigger: Trigger, madeAt: number, report: (outcome: TapOutcome) => void): void {
    this.send({ type: "trigger", ...trigger }, madeAt, report);
  }

  /** This device's own clock stands in only until the server has been heard. */
  serverTime(): number {
    return this.clock?.at(performance.now()) ?? Date.now();
  }

  /**
   * The `sentAt` for an input, or undefined while the server is not heard. One that is already too old is dated 0, so
   * that it reaches the history and yet no error in either clock can let it through.
   */
  sentAt(madeAt: number): number | undefined {
    return this.clock && (isTooOld(madeAt) ? 0 : this.clock.at(madeAt));
  }

  releaseAll(madeAt: number, report: (outcome: TapOutcome) => void): void {
    this.send({ type: "release-all", showId: this.showId }, madeAt, report);
  }

  private send(frame: object, madeAt: number, report: (outcome: TapOutcome) => void): void {
    const triggerId = newId();
    this.ownTaps = [...this.ownTaps.slice(-OWN_TAPS_KEPT), triggerId];
    const sentAt = this.sentAt(madeAt);
    const written = sentAt !== undefined && this.socket.send({ ...frame, triggerId, sentAt });
    if (!written) report(isTooOld(madeAt) ? TOO_LATE : OFFLINE);
    else if (sentAt === 0) report(TOO_LATE);
    else this.awaitAnswer(triggerId, report);
  }

  private awaitAnswer(triggerId: string, report: (outcome: TapOutcome) => void): void {
    let reported = false;
    const giveUp = () => {
      if (!reported) report(NO_ANSWER);
      reported = true;
    };
    const timer = setTimeout(giveUp, ANSWER_MS);
    const answered = (outcome: TapOutcome) => {
      clearTimeout(timer);
      report(outcome);
    };
    this.unanswered.set(triggerId, { report: answered, giveUp });
  }

  private receive(frame: TriggerServerFrame): void {
    if (frame.type === "tick") {
      if (!this.clock && this.showId) this.socket.send({ type: "watch", showId: this.showId });
      this.clock ??= new ServerClock();
      this.clock.tick(frame.now);
      this.state.value = "live";
    } else if (frame.type === "status") {
      this.news.take(frame);
    } else if (frame.type === "fired") {
      this.firedElsewhere.value = frame.taps.flatMap(({ triggerId, itemId }) =>
        this.ownTaps.includes(triggerId) ? [] : [itemId],
      );
    } else if (frame.type === "result") {
      this.unanswered.get(frame.triggerId)?.report(outcomeOf(frame));
      this.unanswered.delete(frame.triggerId);
    }
  }

  private lose(): void {
    this.clock = undefined;
    this.state.value = "lost";
    this.news.take(undefined);
    for (const trigger of this.unanswered.values()) trigger.giveUp();
    this.unanswered.clear();
  }
}
