import type { Item, Op, Rect } from "../support/model";
import type { RigDiary } from "./rig/rig-diary";
import { emptyRigDiary } from "./rig/rig-diary";

/** What the devices asked and were told, and what the console heard. Times are `performance.now()`. */
export interface Diary {
  edits: RecordedEdit[];
  /** By id: the last acknowledged name, or null once its deletion was acknowledged. */
  objects: Map<string, string | null>;
  taps: RecordedTap[];
  packets: Packet[];
  rig: RigDiary;
  /** Answers that the contract does not allow. */
  surprises: string[];
}

export interface RecordedEdit {
  editId: string;
  boardId: string;
  ops: Op[];
  /** One for each time that it was acknowledged. Empty if it was refused. */
  versions: number[];
}

export interface RecordedTap {
  triggerId: string;
  /** The packet's address, which no other tap has for minutes before or after. */
  address: string;
  askedAt: number[];
  /** "sent", or the code of a refusal. */
  answers: string[];
  /** For a finger on the browser's page, whose lift is `askedAt`: how long the page then stayed blocked. */
  touch?: { blockedMs: number };
}

export interface Packet {
  address: string;
  /** It came between these two, however busy the test's own process was. */
  after: number;
  before: number;
}

/** A show's objects and tiles, in one form whoever holds them. */
export interface Copy {
  objects: { id: string; name: string }[];
  tiles: Tile[];
}

export interface Tile extends Rect {
  id: string;
  boardId: string;
  objectId: string;
}

/** How things stand once the faults are over. */
export interface EndState {
  server: Copy;
  /** `cascades` is the most versions that deleting objects can have added. */
  boards: { id: string; version: number; cascades: number }[];
  devices: Copy[];
  history: { triggerId: string; outcome: string }[];
  /** The ids of the ObjectTriggered events on Kafka. */
  published: string[];
}

export function emptyDiary(): Diary {
  return { edits: [], objects: new Map(), taps: [], packets: [], rig: emptyRigDiary(), surprises: [] };
}

export function tileOf(boardId: string, { id, objectId, x, y, width, height }: Item): Tile {
  return { id, boardId, objectId, x, y, width, height };
}
