import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Api } from "../../support/api";
import type { Diary } from "../diary";
import type { Design } from "./cues";
import { RELEASE_ALL_CUE } from "./cues";
import { Line } from "./line";
import { Listener } from "./listener";
import type { Cue, RigDiary, RigTap, TapAnswer } from "./rig-diary";
import { always, RELEASE_ALL } from "./rig-diary";
import { addition, RETRY_MS, Writer } from "./writer";

export const DESKS = ["house A", "house B", "effects A", "effects B"] as const;
export type Desk = (typeof DESKS)[number];

// By then a tap has begun to go out, or must never.
const LAPSE_MS = 1500;
const ANSWERS = [
  ...["sent", "expired", "too-many-requests", "unavailable"],
  ...["no-console", "unknown-object", "forbidden", "unauthenticated"],
];

/** Something to tap. */
export interface Button {
  /** An object's id, or RELEASE_ALL. */
  id: string;
  /** A device that must do the tapping, and the permit that it needs. */
  holder?: { api: Api; permit: string };
}

/** A show whose objects and consoles change while they are tapped, the desks that listen, and their diary. */
export class Rig {
  private readonly lines = new Set<Line>();
  private readonly busy = new Set<string>();
  private lastNumber = 0;

  private constructor(
    readonly showId: string,
    readonly writer: Writer,
    readonly diary: RigDiary,
    private readonly surprises: string[],
    private readonly listeners: Map<Desk, Listener>,
  ) {}

  static async open(api: Api, { rig: diary, surprises }: Diary): Promise<Rig> {
    const show = await api.createShow();
    const listeners = new Map<Desk, Listener>();
    for (const desk of DESKS) listeners.set(desk, await Listener.open());
    for (const [desk, { heard }] of listeners) diary.heard[desk] = heard;
    diary.cues[RELEASE_ALL] = [always(RELEASE_ALL_CUE)];
    return new Rig(show.id, new Writer(api, surprises), diary, surprises, listeners);
  }

  portOf(desk: Desk): number {
    return Number(this.listeners.get(desk)?.port);
  }

  /** No number is used twice, so a message tells its object. */
  newNumber(): number {
    return ++this.lastNumber;
  }

  async create(design: (number: number) => Design): Promise<{ id: string; cue: Cue }> {
    for (;;) {
      // An attempt that is left open may have taken its number, so the next takes another.
      const { fields, cue } = design(this.newNumber());
      const askedAt = performance.now();
      const reply = await this.writer.attempt(["201"], ["POST", "/objects", { showId: this.showId, ...fields }]);
      if (reply) {
        const { id } = JSON.parse(reply.answer.text);
        this.diary.cues[id] = [always(null), addition(cue, askedAt, reply)];
        return { id, cue };
      }
      await sleep(RETRY_MS);
    }
  }

  connect(api: Api): Line {
    const line = new Line(api);
    this.lines.add(line);
    return line;
  }

  disconnect(line: Line): void {
    this.lines.delete(line);
    line.close();
  }

  isFree({ id }: Button): boolean {
    return !this.busy.has(id);
  }

  /**
   * Sends the tap at once, unless the line is down or the button's last tap may still be heard. It resolves when this
   * one no longer may. By the route, the line only lends its clock.
   */
  async tap(button: Button, line: Line, by: "socket" | "route"): Promise<void> {
    const sentAt = line.serverTime;
    if (sentAt === undefined || !this.isFree(button)) return;
    const tap: RigTap = {
      triggerId: randomUUID(),
      target: button.id,
      needs: button.holder ? [button.holder.permit] : [],
      ...(by === "socket" && { socket: line.connection }),
      askedAt: performance.now(),
    };
    this.diary.taps.push(tap);
    this.busy.add(button.id);
    const [type, path, target] =
      button.id === RELEASE_ALL
        ? ["release-all", "/triggers/release-all", { showId: this.showId }]
        : ["trigger", "/triggers", { objectId: button.id }];
    const body = { ...target, triggerId: tap.triggerId, sentAt };
    const asked = by === "socket" ? line.ask({ type, ...body }) : post(button.holder?.api ?? line.api, path, body);
    const lapsed = sleep(LAPSE_MS);
    await Promise.race([lapsed, asked.then((answer) => (this.note(tap, answer) ? undefined : lapsed))]);
    await Promise.all([...this.listeners.values()].map((listener) => listener.catchUp()));
    this.busy.delete(button.id);
  }

  close(): void {
    this.writer.abandoned = true;
    for (const each of [...this.lines, ...this.listeners.values()]) each.close();
  }

  /** Tells whether the answer settles what was sent. */
  private note(tap: RigTap, answer: TapAnswer | undefined): boolean {
    if (!answer) return false;
    tap.answer = answer;
    if (!ANSWERS.includes(answer.code)) this.surprises.push(`a tap on the rig got ${answer.code}`);
    return answer.code !== "unavailable";
  }
}

async function post(api: Api, path: string, body: object): Promise<TapAnswer | undefined> {
  const answer = await api.send("POST", path, body).catch(() => undefined);
  if (!answer) return undefined;
  const at = performance.now();
  if (answer.status === 200) return { at, code: "sent", consoles: JSON.parse(answer.text).consoles };
  return { at, code: answer.problem?.code ?? answer.outcome, consoles: [] };
}
