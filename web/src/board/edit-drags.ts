import { batch, type Signal, signal } from "@preact/signals";
import type { Op } from "../api/types";
import type { TileDrag } from "../editing/tile-drag";
import { type Point, type Rect, rectBetween } from "../geometry/rect";
import type { Drag } from "../gestures/edit-tool";

const SNAP_BACK_DECAY_MS = 45;
const AT_HOME = 0.02;

/** The drags of Edit mode, and what each shows while it lasts. */
export class EditDrags {
  /** The rectangle of a tile being drawn, not snapped. */
  readonly drawing = signal<Rect | undefined>(undefined);
  readonly marquee = signal<Rect | undefined>(undefined);
  readonly carrying = signal<TileDrag | undefined>(undefined);
  /** Refused tiles on their way home. */
  readonly returning = signal<TileDrag | undefined>(undefined);

  get active(): boolean {
    return [this.drawing, this.marquee, this.carrying, this.returning].some(({ value }) => value !== undefined);
  }

  draw(from: Point, done: (drawn: Rect) => void): Drag {
    return stretch(this.drawing, from, done);
  }

  surround(from: Point, done: (area: Rect) => void): Drag {
    return stretch(this.marquee, from, done);
  }

  /** `drop` tells whether the tiles may stay where they were let go. */
  carry(from: Point, tiles: TileDrag, drop: (ops: Op[]) => boolean): Drag {
    const end = (stays: () => boolean) =>
      batch(() => {
        this.returning.value = stays() ? undefined : tiles;
        this.carrying.value = undefined;
      });
    this.returning.value = undefined;
    this.carrying.value = tiles;
    return {
      move: (to) => {
        tiles.by.value = { x: to.x - from.x, y: to.y - from.y };
      },
      finish: () => end(() => drop(tiles.ops)),
      cancel: () => end(() => true),
    };
  }

  advance(ms: number): boolean {
    const tiles = this.returning.value;
    if (!tiles) return false;
    const kept = Math.exp(-ms / SNAP_BACK_DECAY_MS);
    const { x, y } = tiles.by.value;
    if (Math.hypot(x, y) * kept < AT_HOME) this.returning.value = undefined;
    else tiles.by.value = { x: x * kept, y: y * kept };
    return true;
  }
}

function stretch(shown: Signal<Rect | undefined>, from: Point, done: (rect: Rect) => void): Drag {
  const cancel = () => {
    shown.value = undefined;
  };
  return {
    move: (to) => {
      shown.value = rectBetween(from, to);
    },
    finish: () => {
      const rect = shown.value;
      cancel();
      if (rect) done(rect);
    },
    cancel,
  };
}
