import { type Rect, type Size, snap } from "./rect";
import type { SpatialIndex } from "./spatial-index";

export const MAX_COORDINATE = 1_000_000_000;

export type PlacementFault = "too-small" | "out-of-range" | "overlap";

/** Where a tile would land, and why it may not. */
export interface Placement {
  readonly rect: Rect;
  readonly fault: PlacementFault | undefined;
}

export type Occupied = Pick<SpatialIndex<Rect & { id: string }>, "overlapping">;

// A drag of exactly one unit must not fail on the rounding of pixels into grid units.
const ONE_UNIT = 1 - 1e-6;

/** `before` is the tile's present size: one made before the minimum was raised may move until it is resized. */
export function placementFault(
  rect: Rect,
  minItemSize: number,
  occupied: Occupied,
  before?: Size,
): PlacementFault | undefined {
  const resized = rect.width !== before?.width || rect.height !== before.height;
  if (resized && (rect.width < minItemSize || rect.height < minItemSize)) return "too-small";
  const extremes = [rect.x, rect.y, rect.width, rect.height];
  if (extremes.some((value) => Math.abs(value) > MAX_COORDINATE)) return "out-of-range";
  return occupied.overlapping(rect).length > 0 ? "overlap" : undefined;
}

/** Size is judged before snapping too, so that a slip of the finger across a cell's middle draws nothing. */
export function placeDrawn(drawn: Rect, minItemSize: number, occupied: Occupied): Placement {
  const rect = snap(drawn);
  const slip = drawn.width < ONE_UNIT || drawn.height < ONE_UNIT;
  return { rect, fault: slip ? "too-small" : placementFault(rect, minItemSize, occupied) };
}

export function explainFault(fault: PlacementFault, minItemSize: number): string {
  switch (fault) {
    case "overlap":
      return "You cannot overlap items.";
    case "too-small":
      return `A tile must be at least ${minItemSize} × ${minItemSize} on the grid.`;
    case "out-of-range":
      return "That is beyond the edge of the board.";
  }
}
