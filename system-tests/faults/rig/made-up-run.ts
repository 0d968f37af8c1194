import type { Verdict } from "../checker";
import { check } from "../checker";
import { emptyDiary } from "../diary";
import type { Design } from "./cues";
import { aimed, masterBatch, ownKeys, ownMessages, playback, RELEASE_ALL_CUE, selection } from "./cues";
import type { Change, Cue, Layout, RigTap, Write } from "./rig-diary";
import { always, RELEASE_ALL } from "./rig-diary";

const OBJECTS = {
  scene: playback("scene", 1),
  list: playback("list", 2),
  macro: playback("macro", 3),
  group: selection("group", 4),
  plot: selection("plot", 5),
  master: masterBatch(6),
  media: ownMessages(7),
  ownKeys: ownKeys(8),
  fog: aimed(playback("scene", 9), "effects"),
  blackout: aimed(playback("scene", 10), "house", "effects"),
} satisfies Record<string, Design>;
export type Target = keyof typeof OBJECTS | typeof RELEASE_ALL;

/** Each console is at the desk of its own name. */
const CONSOLES = {
  house: { desk: "house" },
  spare: { desk: "spare", backupFor: "house" },
  effects: { desk: "effects", aimedOnly: true },
  effectsSpare: { desk: "effectsSpare", backupFor: "effects" },
  effectsThird: { desk: "effectsThird", backupFor: "effectsSpare" },
};
type Desk = keyof typeof CONSOLES;

/** A history of the rig for the checker's own tests, told a step at a time. Each step takes a millisecond. */
export class MadeUpRun {
  private readonly diary = emptyDiary();
  private readonly rig = this.diary.rig;
  private now = 1;

  constructor() {
    for (const [id, { cue }] of Object.entries(OBJECTS)) this.rig.cues[id] = [always(cue)];
    this.rig.cues[RELEASE_ALL] = [always(RELEASE_ALL_CUE)];
    for (const desk of Object.keys(CONSOLES)) this.rig.heard[desk] = [];
    this.rig.consoles = CONSOLES;
    this.rig.permits = { permit: [always(true)] };
    this.rig.layouts = [always({ present: Object.keys(CONSOLES), enabled: ["house", "effects"] })];
  }

  get verdict(): Verdict {
    const server = { objects: [], tiles: [] };
    return check(this.diary, { server, boards: [], devices: [], history: [], published: [] });
  }

  /** What the target sent at the start. */
  messages(target: Target): string[] {
    return this.rig.cues[target]?.[0]?.value?.messages ?? [];
  }

  wait(milliseconds: number): void {
    this.now += milliseconds;
  }

  tap(target: Target, socket = "one"): RigTap {
    const tap = { triggerId: `${target} ${this.now}`, target, needs: ["permit"], socket, askedAt: this.now++ };
    this.rig.taps.push(tap);
    return tap;
  }

  hear(messages: string[], desk: Desk = "house"): void {
    for (const message of messages) this.rig.heard[desk]?.push({ message, after: this.now, before: ++this.now });
  }

  answer(tap: RigTap, code: string, ...sentTo: Desk[]): void {
    tap.answer = { at: this.now++, code, consoles: sentTo.map((id) => ({ id, outcome: "sent" })) };
  }

  /** A tap that is heard and answered before anything else happens. */
  fire(target: Target, desks: Desk[] = ["house"], messages = this.messages(target)): void {
    const tap = this.tap(target);
    for (const desk of desks) this.hear(messages, desk);
    this.answer(tap, "sent", ...desks);
  }

  refuse(target: Target, code: string): void {
    this.answer(this.tap(target), code);
  }

  /** Taps on one socket with no wait between, which the house hears in the second order. */
  burst(tapped: Target[], heard: Target[]): void {
    const taps = tapped.map((target) => this.tap(target));
    for (const target of heard) this.hear(this.messages(target));
    for (const tap of taps) this.answer(tap, "sent", "house");
  }

  revise(target: Target, change: Change, cue: Cue | null, inForce = true): void {
    this.write(this.rig.cues[target], { value: cue, change }, inForce);
  }

  permit(change: Change, value: boolean, inForce = true): void {
    this.write(this.rig.permits.permit, { value, change }, inForce);
  }

  /** Without `present`, no console is deleted. */
  wire(enabled: Desk[], { present = Object.keys(CONSOLES), inForce = true } = {}): void {
    this.write<Layout>(this.rig.layouts, { value: { present, enabled } }, inForce);
  }

  edit(accepted: boolean): void {
    this.rig.edits.push({ showId: "permit", askedAt: this.now++, answeredAt: this.now++, accepted });
  }

  private write<Value>(
    writes: Write<Value>[] | undefined,
    write: Omit<Write<Value>, "askedAt">,
    inForce: boolean,
  ): void {
    writes?.push({ ...write, askedAt: this.now++, ...(inForce && { inForceAt: this.now++ }) });
  }
}
