import { centreOf, contains, distance, inset, type Point, type Rect } from "./rect";

/** The side that a handle pulls on each axis: -1 is left or top, 1 is right or bottom, and 0 is neither. */
export type Handle = Point;

const CORNERS = [-1, 1].flatMap((y) => [-1, 1].map((x) => ({ x, y })));
// On a shorter side, a middle handle would crowd the corners.
const MIN_SIDE_FOR_MIDDLE = 80;
const MAX_REACH_INSIDE = 14;

/** A tile's handles, and where they are. All lengths in this file but `resized` are CSS pixels. */
export function handlesOf(tile: Rect): { handle: Handle; at: Point }[] {
  const middles = [-1, 1].flatMap((side) => [
    ...(tile.width >= MIN_SIDE_FOR_MIDDLE ? [{ x: 0, y: side }] : []),
    ...(tile.height >= MIN_SIDE_FOR_MIDDLE ? [{ x: side, y: 0 }] : []),
  ]);
  const centre = centreOf(tile);
  return [...CORNERS, ...middles].map((handle) => ({
    handle,
    at: { x: centre.x + (handle.x * tile.width) / 2, y: centre.y + (handle.y * tile.height) / 2 },
  }));
}

/** The nearest handle within reach. A tile's core is never a handle, so the smallest one can still be moved. */
export function handleAt(tile: Rect, point: Point, reach: number): Handle | undefined {
  if (contains(inset(tile, Math.min(MAX_REACH_INSIDE, tile.width / 4, tile.height / 4)), point)) return undefined;
  const [nearest] = handlesOf(tile).sort((a, b) => distance(a.at, point) - distance(b.at, point));
  return nearest && distance(nearest.at, point) <= reach ? nearest.handle : undefined;
}

/** A side pulled past its opposite leaves no size, and does not flip the tile. */
export function resized(rect: Rect, handle: Handle, by: Point): Rect {
  const width = Math.max(rect.width + handle.x * by.x, 0);
  const height = Math.max(rect.height + handle.y * by.y, 0);
  return {
    x: handle.x < 0 ? rect.x + rect.width - width : rect.x,
    y: handle.y < 0 ? rect.y + rect.height - height : rect.y,
    width,
    height,
  };
}
