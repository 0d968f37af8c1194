import { type Brush, stroke } from "../canvas/brush";
import { FONT_FAMILY } from "../canvas/labels";
import { clipToScreen, type Point, type Rect } from "../geometry/rect";
import { type Tile, type TileState, tileState } from "./tile";

/** Below this a symbol would cover the label, and only the bar of a running tile is left. */
const ROOM_FOR_SYMBOL = { width: 60, height: 44 };

const SYMBOL_INSET = 12;
const RING_RADIUS = 8;
const RING_DASHES = 8;
const RINGED_SCALE = 0.72;

/**
 * A tile's playback: a shape in the corner, and while it runs a bar along the foot. What is only assumed has a dashed
 * ring round the shape, and its bar is dashed too.
 */
export function drawState(brush: Brush, tile: Tile, face: Rect, ink: string): void {
  const state = tileState(tile);
  if (!state) return;
  const { context } = brush;
  const shown = clipToScreen(face, brush.screen, 40);
  context.fillStyle = ink;
  if (state.is === "running" || state.is === "halted") drawBar(brush, shown, state);
  if (face.width < ROOM_FOR_SYMBOL.width || face.height < ROOM_FOR_SYMBOL.height) return;
  const middle = { x: shown.x + SYMBOL_INSET, y: shown.y + SYMBOL_INSET };
  if (state.assumed) drawRing(brush, middle, ink);
  drawSymbol(brush, middle, state, ink);
}

function drawBar({ context, camera }: Brush, { x, y, width, height }: Rect, { is, assumed }: TileState): void {
  // Thin enough to stay within the label's margin.
  const thickness = Math.min(5, Math.max(1.5, 2.5 * camera.zoom));
  const length = width * (is === "running" ? 0.7 : 0.3);
  const dashes = assumed ? (is === "running" ? 4 : 2) : 1;
  const dash = length / (1.7 * dashes - 0.7);
  context.beginPath();
  for (let place = 0; place < dashes; place++) {
    context.roundRect(x + width * 0.15 + 1.7 * dash * place, y + height - 1.6 * thickness, dash, thickness, thickness);
  }
  context.fill();
}

function drawRing(brush: Brush, { x, y }: Point, ink: string): void {
  const { context } = brush;
  const step = (2 * Math.PI * RING_RADIUS) / RING_DASHES;
  context.beginPath();
  context.arc(x, y, RING_RADIUS, 0, 2 * Math.PI);
  stroke(brush, ink, 1.4, [0.55 * step, 0.45 * step]);
}

function drawSymbol(brush: Brush, { x, y }: Point, { is, assumed }: TileState, ink: string): void {
  const { context } = brush;
  const half = 5.5 * (assumed ? RINGED_SCALE : 1);
  context.beginPath();
  if (is === "running") {
    context.moveTo(x - 0.7 * half, y - half);
    context.lineTo(x + 1.1 * half, y);
    context.lineTo(x - 0.7 * half, y + half);
    context.fill();
  } else if (is === "halted") {
    for (const left of [-0.87, 0.23]) context.fillRect(x + left * half, y - half, 0.64 * half, 2 * half);
  } else if (is === "released") {
    context.rect(x - 0.73 * half, y - 0.73 * half, 1.46 * half, 1.46 * half);
    stroke(brush, ink, 1.5);
  } else {
    context.font = `600 12px ${FONT_FAMILY}`;
    context.fillText("?", x - 1, y + 1);
  }
}
