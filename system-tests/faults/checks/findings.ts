import { CHANGES } from "../rig/rig-diary";

export type Kind =
  | "lost-edit"
  | "repeated-edit"
  | "overlap"
  | "orphan-tile"
  | "diverged-device"
  | "repeated-tap"
  | "late-tap"
  | "late-touch"
  | "unasked-tap"
  | "missing-packet"
  | "missing-history"
  | "missing-event"
  | "false-event"
  | "out-of-order"
  | "garbled-keys"
  | "late-keys"
  | "stuck-key"
  | "stale-tap"
  | "stale-lock"
  | "misrouted"
  | "surprise";

export interface Violation {
  kind: Kind;
  detail: string;
}

/** A run that judged none of one of these has not shown what it claims. */
export const CASES = [
  "order: in flight together",
  "order: behind a barrier",
  "order: ahead of a barrier",
  "order: after an answer",
  "order: key sequences",
  ...CHANGES.map((change) => `freshness: ${change}` as const),
  "routing: unaimed",
  "routing: aimed",
  "routing: Release All",
  "routing: beside an aimedOnly backup",
  "routing: at a backup",
  "routing: aimed at a deleted console",
  "age: ordinary touches",
  "age: touches in a stall",
] as const;

/** Only chance brings a fault down in the middle of a sequence, so a short run may have none. */
export type Case = (typeof CASES)[number] | "order: sequences broken off";

/** A check gives what is wrong, and names each case that it has judged, whether right or wrong. */
export type Finding = Violation | Case;

/** The second that a tap lives, and a little for the step between the server's last look at its clock and the packet. */
export const LATE_MS = 1100;
