// The public contract, written apart from the client's types so that one mistake cannot hide in both.

export const OBJECT_TYPES = [
  "group",
  "intensity",
  "position",
  "colour",
  "beam",
  "effect",
  "list",
  "scene",
  "batch",
  "macro",
  "plot",
] as const;
export type ObjectType = (typeof OBJECT_TYPES)[number];

export const ACTIONS = ["go", "halt", "resume", "release"] as const;
export type Action = (typeof ACTIONS)[number];

export type Dialect = "address" | "argument" | "string";

export interface Show {
  id: string;
  name: string;
}

export interface NewObject {
  type: ObjectType;
  number: string | number;
  cue?: string;
  name?: string;
  color?: string;
  outlined?: boolean;
  master?: number;
  members?: string[];
  messages?: { address: string; args: { type: string; value?: number | string }[] }[];
  consoleIds?: string[];
}

export interface ShowObject extends NewObject {
  id: string;
  showId: string;
  number: string;
  version: number;
}

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Item extends Rect {
  id: string;
  objectId: string;
  action?: Action;
  toggle?: boolean;
  confirm?: boolean;
}

export type Op = ({ op: "add" } & Item) | ({ op: "update"; id: string } & Partial<Item>) | { op: "remove"; id: string };

export interface Board {
  id: string;
  showId: string;
  name: string;
  version: number;
  minItemSize: number;
  viewport: { panX: number; panY: number; zoom: number } | null;
  items: Item[];
}

export interface NewConsole {
  name: string;
  host?: string;
  port?: number;
  dialect?: Dialect;
  enabled?: boolean;
  virtual?: boolean;
  transport?: Transport;
  listenPort?: number;
  keyGapMs?: number;
  backupFor?: string;
  aimedOnly?: boolean;
  driver?: "hog" | "osc";
  hogVersion?: 4 | 5 | null;
}

export interface Console extends NewConsole {
  id: string;
  showId: string;
}

export interface Tap {
  objectId: string;
  triggerId?: string;
  action?: Action;
  objectVersion?: number;
  sentAt?: number;
}

export interface TapResult {
  triggerId: string;
  outcome: string;
  consoles: { id: string; outcome: string }[];
}

export interface Changes {
  clock: string;
  full: boolean;
  records: { kind: string; id: string; data: Record<string, unknown> }[];
  deleted: { kind: string; id: string }[];
}

export interface Problem {
  status: number;
  code: string;
  detail: string;
}

export const TRANSPORTS = ["udp", "tcp-slip", "tcp-length"] as const;
export type Transport = (typeof TRANSPORTS)[number];

export interface HistoryEntry {
  triggerId: string;
  objectId: string | null;
  outcome: string;
  at: string;
  code?: string;
  device: { id: string; name: string };
}

export interface ShowStatus {
  consoles: { id: string; link: string; commandLine: string | null; problem: string | null }[];
  playbacks: { type: string; number: string; state: string; cue: string | null; reported: boolean; assumed: boolean }[];
}
