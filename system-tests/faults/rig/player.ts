import type { Random } from "../../support/random";
import type { Design } from "./cues";
import { aimed, masterBatch, ownKeys, ownMessages, playback, selection } from "./cues";
import type { Line } from "./line";
import type { Button, Rig } from "./rig";
import type { Cue } from "./rig-diary";
import { RELEASE_ALL } from "./rig-diary";

type Sort = Cue["manner"] | typeof RELEASE_ALL;
export type Repertoire = Record<Sort, Button[]>;

const BURSTS: Sort[][] = [
  [RELEASE_ALL, "playback"],
  ["playback", RELEASE_ALL, "playback", "playback"],
  ["selection", RELEASE_ALL, "playback"],
  ["selection", "playback", "selection"],
  ["selection", "barrier", "playback"],
  ["barrier", "playback", "barrier"],
  ["playback", "playback", "playback", "selection"],
];

/** Objects of every manner, some aimed at the first consoles, which will be long gone by the end. */
export async function makeRepertoire(rig: Rig, house: string, effects: string): Promise<Repertoire> {
  const designs: ((number: number) => Design)[] = [
    (number) => playback("list", number),
    (number) => playback("scene", number),
    (number) => playback("macro", number),
    (number) => selection("group", number),
    (number) => selection(number % 2 === 0 ? "colour" : "plot", number),
    masterBatch,
    ownMessages,
    ownKeys,
  ];
  const repertoire: Repertoire = { playback: [], selection: [], barrier: [], [RELEASE_ALL]: [{ id: RELEASE_ALL }] };
  for (const design of designs) {
    for (const aim of [[], [], [house, effects], [effects]]) {
      const { id, cue } = await rig.create((number) => aimed(design(number), ...aim));
      repertoire[cue.manner].push({ id });
    }
  }
  return repertoire;
}

/** A person whose taps come in bursts, such as Release All and at once a Go. */
export class Player {
  constructor(
    private readonly rig: Rig,
    private readonly line: Line,
    private readonly repertoire: Repertoire,
    private readonly random: Random,
  ) {}

  async act(): Promise<void> {
    const { rig, line, random } = this;
    const waitsForAnswers = random.between(1, 5) === 1;
    const taps: Promise<void>[] = [];
    for (const sort of random.pick(BURSTS)) {
      const free = this.repertoire[sort].filter((button) => rig.isFree(button));
      if (free.length === 0) continue;
      if (waitsForAnswers) await rig.tap(random.pick(free), line, random.pick(["socket", "route"] as const));
      else taps.push(rig.tap(random.pick(free), line, "socket"));
    }
    await Promise.all(taps);
  }
}
