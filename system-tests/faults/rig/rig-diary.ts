/** What was written, tapped and heard on the rig, as plain data. Times are `performance.now()`. */
export interface RigDiary {
  /** By object id, or RELEASE_ALL: what a tap on it sends. It is null while there is no such object. */
  cues: Record<string, Write<Cue | null>[]>;
  /** By the id of a tile, a device or a show: whether it is on its board, not revoked, or not locked. */
  permits: Record<string, Write<boolean>[]>;
  /** By id: every console that there has been, as it was added. */
  consoles: Record<string, AddedConsole>;
  layouts: Write<Layout>[];
  taps: RigTap[];
  edits: GuardedEdit[];
  /** By desk, which is one socket that consoles are pointed at: its messages in the order of their arrival. */
  heard: Record<string, Heard[]>;
}

export const RELEASE_ALL = "release-all";

/** The writes that must be in force when they are answered. */
export const CHANGES = ["number", "messages", "aim", "deletion", "member", "lock", "tile", "revocation"] as const;
export type Change = (typeof CHANGES)[number];

/** Each list of writes is in the order in which they were made, and starts with one that has always been in force. */
export interface Write<Value> {
  value: Value;
  change?: Change;
  askedAt: number;
  /** When it was answered as being in force, if it ever was. */
  inForceAt?: number;
}

export interface Cue {
  manner: "playback" | "selection" | "barrier";
  /** Such as "/hog/hardware/pig 1". No other object ever sends the same. */
  messages: string[];
  /** Console ids. */
  aimedAt: string[];
}

export interface AddedConsole {
  desk: string;
  aimedOnly?: boolean;
  backupFor?: string;
}

/** The ids of the consoles at one time. */
export interface Layout {
  present: string[];
  enabled: string[];
}

/** An object is tapped again only once all that its last tap may rightly send has been heard. */
export interface RigTap {
  triggerId: string;
  /** A key of `cues`. */
  target: string;
  /** The keys of `permits` that it needs. */
  needs: string[];
  /** Names one connection. A tap by the route has none. */
  socket?: string;
  askedAt: number;
  answer?: TapAnswer;
}

export interface TapAnswer {
  at: number;
  /** "sent", or the code of a refusal. */
  code: string;
  consoles: { id: string; outcome: string }[];
}

/** A board edit in a show that is being locked and unlocked. */
export interface GuardedEdit {
  showId: string;
  askedAt: number;
  answeredAt: number;
  accepted: boolean;
}

export interface Heard {
  message: string;
  /** It came between these two, however busy the test's own process was. */
  after: number;
  before: number;
}

export function emptyRigDiary(): RigDiary {
  return { cues: {}, permits: {}, consoles: {}, layouts: [], taps: [], edits: [], heard: {} };
}

export function always<Value>(value: Value): Write<Value> {
  return { value, askedAt: 0, inForceAt: 0 };
}
