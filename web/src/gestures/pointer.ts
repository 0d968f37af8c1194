import type { Point } from "../geometry/rect";

export type PointerKind = "touch" | "pen" | "mouse";

export interface Pointer {
  readonly id: number;
  readonly kind: PointerKind;
  /** CSS pixels from the board's top-left corner. */
  readonly at: Point;
  /** Pressed with the hand tool, the space bar or the middle button, so it can only pan. */
  readonly pans: boolean;
  /** Pressed with Shift or the select tool, so in Edit mode it selects. */
  readonly selects: boolean;
  /** When the person did this, by `performance.now()`. */
  readonly time: number;
}

/** A state machine that gives pointer events their meaning in one mode. It ignores pointers it never saw go down. */
export interface Tool {
  down(pointer: Pointer): void;
  move(pointer: Pointer): void;
  up(pointer: Pointer): void;
  /** Lets time pass, for motion that needs no pointer to move. Returns whether there is more to come. */
  advance(ms: number): boolean;
  /** Abandons the gesture, with no effect, and forgets every pointer. */
  cancel(): void;
}
