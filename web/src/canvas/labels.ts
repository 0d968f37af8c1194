import { UNIT } from "../geometry/camera";
import type { Rect, Size } from "../geometry/rect";
import type { Brush } from "./brush";
import { type LabelLine, type LabelText, layOutLabel } from "./label-layout";

export const FONT_FAMILY = "-apple-system, Inter, system-ui, sans-serif";

const SMALLEST_TEXT_PX = 9;
const ZOOM_STEPS_PER_DOUBLING = 4;
// Text is drawn in one font size and scaled by the transform, which is cheaper than a new font for every line.
const FONT_SIZE = 32;
const BOLD = `600 ${FONT_SIZE}px ${FONT_FAMILY}`;
const REGULAR = `500 ${FONT_SIZE}px ${FONT_FAMILY}`;
const MAX_WIDTHS_KEPT = 50_000;

const widths = new Map<string, number>();
const layouts = new WeakMap<Size, LabelText & { minSize: number; lines: LabelLine[] }>();

function measure(context: CanvasRenderingContext2D, text: string): number {
  let width = widths.get(text);
  if (width === undefined) {
    if (widths.size >= MAX_WIDTHS_KEPT) widths.clear();
    context.font = BOLD;
    width = context.measureText(text).width / FONT_SIZE;
    widths.set(text, width);
  }
  return width;
}

/** Laid out at zoom 1, and again only when zooming out would take the text below a readable size. */
function linesOf({ context, camera }: Brush, item: Size, text: LabelText): LabelLine[] {
  const zoomStep = Math.round(Math.log2(Math.min(camera.zoom, 2)) * ZOOM_STEPS_PER_DOUBLING);
  const minSize = SMALLEST_TEXT_PX / 2 ** (zoomStep / ZOOM_STEPS_PER_DOUBLING);
  const known = layouts.get(item);
  const sameText = known?.title === text.title && known.lead === text.lead && known.caption === text.caption;
  if (sameText && known.minSize === minSize) return known.lines;

  const padding = Math.min(item.width, item.height) > 1 ? 7 : 5;
  const box = { width: item.width * UNIT - 2 * padding, height: item.height * UNIT - 2 * padding };
  const lines = layOutLabel(text, box, minSize, (line) => measure(context, line));
  layouts.set(item, { ...text, minSize, lines });
  return lines;
}

/** Writes in the middle of a tile's face. The layout is remembered for as long as `item` lives. */
export function drawLabel(brush: Brush, item: Size, label: LabelText, face: Rect, ink: string): void {
  const { context, pixelRatio, camera, screen } = brush;
  const lines = linesOf(brush, item, label);
  if (lines.length === 0) return;
  context.fillStyle = ink;
  for (const { text, size, bold, y } of lines) {
    // Letters taller than the screen say nothing and are slow to fill.
    if (size * camera.zoom > screen.height) continue;
    const scale = (pixelRatio * size * camera.zoom) / FONT_SIZE;
    const middle = face.y + face.height / 2 + y * camera.zoom;
    context.setTransform(scale, 0, 0, scale, (face.x + face.width / 2) * pixelRatio, middle * pixelRatio);
    context.font = bold ? BOLD : REGULAR;
    context.fillText(text, 0, 0);
  }
  context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
}
