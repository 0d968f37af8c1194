import { type Camera, UNIT } from "../geometry/camera";
import { clipToScreen, inset, type Rect, type Size } from "../geometry/rect";

const MAX_RADIUS = 18;
// Wide enough that the corners and edge of a clipped shape fall off the screen.
const CLIP_MARGIN = 2 * MAX_RADIUS;

/** A canvas, and the view of the board that is being drawn on it. */
export interface Brush {
  readonly context: CanvasRenderingContext2D;
  readonly pixelRatio: number;
  readonly camera: Camera;
  readonly screen: Size;
}

/** Sizes a canvas for a view of the board. */
export function brushOn(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  camera: Camera,
  screen: Size,
  pixelRatio: number,
): Brush {
  const [width, height] = [Math.round(screen.width * pixelRatio), Math.round(screen.height * pixelRatio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d", { alpha: false }) as Brush["context"] | null;
  if (!context) throw new Error("This browser cannot draw the board.");
  return { context, pixelRatio, camera, screen };
}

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
