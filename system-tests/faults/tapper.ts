import { randomUUID } from "node:crypto";
import type { Api } from "../support/api";
import type { Tap } from "../support/model";
import type { Random } from "../support/random";
import type { Frame } from "../support/socket";
import type { RecordedTap } from "./diary";
import { Redialling } from "./redialling";
import type { Venue } from "./venue";

const REFUSALS = ["expired", "unavailable"];

/** A person who taps, on the socket or by the route. Worse than the client, it also repeats taps, as a script might. */
export class Tapper {
  readonly socket: Redialling<Frame>;
  private readonly asked = new Map<string, { tap: RecordedTap; request: Tap }>();
  private readonly recent: string[] = [];
  /** The server's clock minus this one, while the socket is open. */
  private offset: number | undefined;

  constructor(
    private readonly api: Api,
    private readonly venue: Venue,
    private readonly random: Random,
  ) {
    this.socket = new Redialling(
      api,
      () => "/triggers/live",
      (frame) => this.receive(frame),
      () => {
        this.offset = undefined;
      },
    );
  }

  act(): void {
    if (this.offset === undefined) return;
    const isRepeat = this.recent.length > 0 && this.random.between(1, 4) === 1;
    const { tap, request } = this.asked.get(isRepeat ? this.random.pick(this.recent) : "") ?? this.newTap();
    // A repeat looks new, so that only its id can stop it.
    const body = { ...request, sentAt: Math.floor(performance.now() + this.offset) };
    tap.askedAt.push(performance.now());
    if (this.random.between(1, 5) > 1) this.socket.send({ type: "trigger", ...body });
    else
      this.api.send("POST", "/triggers", body).then(
        (answer) => this.note(tap.triggerId, answer.status === 200 ? "sent" : `${answer.problem?.code}`),
        () => undefined,
      );
  }

  private newTap(): { tap: RecordedTap; request: Tap } {
    const { address, ...target } = this.venue.nextTap();
    const triggerId = randomUUID();
    const entry = { tap: { triggerId, address, askedAt: [], answers: [] }, request: { triggerId, ...target } };
    this.venue.diary.taps.push(entry.tap);
    this.asked.set(triggerId, entry);
    if (this.recent.push(triggerId) > 20) this.recent.shift();
    return entry;
  }

  private receive(frame: Frame): void {
    if (frame.type === "tick") this.offset = frame.now - performance.now();
    if (frame.type === "result") this.note(frame.triggerId, frame.code ?? frame.outcome);
  }

  private note(triggerId: string, answer: string): void {
    this.asked.get(triggerId)?.tap.answers.push(answer);
    if (answer !== "sent" && !REFUSALS.includes(answer)) this.venue.diary.surprises.push(`a tap got ${answer}`);
  }
}
