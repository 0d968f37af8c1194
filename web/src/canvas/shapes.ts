import type { Brush } from "../board/render/snapshot";
import { UNIT } from "../geometry/camera";
import { clipToScreen, inset, type Rect } from "../geometry/rect";

const MAX_RADIUS = 18;
// Wide enough that the corners and edge of a clipped shape fall off the screen.
const CLIP_MARGIN = 2 * MAX_RADIUS;

/** A tile's face: its cells, less the gap that parts it from its neighbours. */
export function faceOf({ camera }: Brush, cells: Rect): Rect {
  return inset(cells, Math.min(UNIT * camera.zoom * 0.05, 4));
}

/** Makes a rounded rectangle the current path. It is clipped first, since a tile can be a billion units wide. */
export function trace({ context, camera, screen }: Brush, rect: Rect, grownBy = 0): void {
  const { x, y, width, height } = clipToScreen(inset(rect, -grownBy), screen, CLIP_MARGIN);
  const radius = Math.min(Math.max(9 * camera.zoom, 3), MAX_RADIUS) + grownBy;
  context.beginPath();
  context.roundRect(x, y, width, height, Math.max(radius, 0));
}

export function fill({ context }: Brush, color: string): void {
  context.fillStyle = color;
  context.fill();
}

export function stroke({ context }: Brush, color: string, width: number, dashes?: number[]): void {
  context.strokeStyle = color;
  context.lineWidth = width;
  if (dashes) context.setLineDash(dashes);
  context.stroke();
  if (dashes) context.setLineDash([]);
}
