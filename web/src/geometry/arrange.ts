import type { Occupied } from "./placement";
import { boundsOf, type Point, type Rect, type Size, shifted } from "./rect";

const SEARCH_RADIUS = 40;

export function gridCapacity({ width, height }: Size, minItemSize: number): number {
  return Math.floor(width / minItemSize) * Math.floor(height / minItemSize);
}

/** Cuts a region into `count` equal cells in reading order: as large and as square as can be, and wide before tall. */
export function fillAsGrid(region: Rect, count: number): Rect[] {
  const layouts = Array.from({ length: count }, (_, index) => {
    const columns = index + 1;
    return {
      columns,
      width: Math.floor(region.width / columns),
      height: Math.floor(region.height / Math.ceil(count / columns)),
    };
  });
  const shortSide = ({ width, height }: Size) => Math.min(width, height);
  const [best] = layouts.sort(
    (a, b) => shortSide(b) - shortSide(a) || b.width * b.height - a.width * a.height || b.width - a.width,
  );
  if (!best) return [];
  const { columns, width, height } = best;
  return layouts.map((_, index) => ({
    x: region.x + (index % columns) * width,
    y: region.y + Math.floor(index / columns) * height,
    width,
    height,
  }));
}

/** The shift nearest to `wanted` that puts all of `rects` on free cells; on a packed board, one that clears its right edge. */
export function freeShift(rects: readonly Rect[], wanted: Point, board: Occupied & { all(): Rect[] }): Point {
  const isFree = (by: Point) => rects.every((rect) => board.overlapping(shifted(rect, by)).length === 0);
  for (let radius = 0; radius <= SEARCH_RADIUS; radius++) {
    const found = ring(radius)
      .map(({ x, y }) => ({ x: wanted.x + x, y: wanted.y + y }))
      .find(isFree);
    if (found) return found;
  }
  const [taken, placed] = [boundsOf(board.all()), boundsOf(rects)];
  return taken && placed ? { x: taken.x + taken.width + 1 - placed.x, y: wanted.y } : wanted;
}

/** The cells exactly `radius` steps from the origin: the nearest first, and right and down before left and up. */
function ring(radius: number): Point[] {
  const cells = [];
  for (let x = radius; x >= -radius; x--) {
    for (let y = radius; y >= -radius; y -= Math.abs(x) === radius ? 1 : 2 * radius) cells.push({ x, y });
  }
  return cells.sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));
}
