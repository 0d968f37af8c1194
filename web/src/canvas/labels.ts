import type { Item, ShowObject } from "../api/types";
import { UNIT } from "../geometry/camera";
import type { Rect } from "../geometry/rect";
import { titleOf } from "../model/catalog";
import { type Tile, tileAction, tileCaption, tileTitle } from "../tiles/tile";
import type { Brush } from "./brush";
import { type LabelLine, layOutLabel } from "./label-layout";

export const FONT_FAMILY = "-apple-system, Inter, system-ui, sans-serif";

const SMALLEST_TEXT_PX = 9;
const ZOOM_STEPS_PER_DOUBLING = 4;
// Text is drawn in one font size and scaled by the transform, which is cheaper than a new font for every line.
const FONT_SIZE = 32;
const BOLD = `600 ${FONT_SIZE}px ${FONT_FAMILY}`;
const REGULAR = `500 ${FONT_SIZE}px ${FONT_FAMILY}`;
const MAX_WIDTHS_KEPT = 50_000;

const widths = new Map<string, number>();
const layouts = new WeakMap<
  Item,
  {
    object: ShowObject;
    cause?: string;
    reports: Tile["reports"];
    playback: Tile["playback"];
    minSize: number;
    lines: LabelLine[];
  }
>();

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
function linesOf({ context, camera }: Brush, tile: Tile, cause: string | undefined): LabelLine[] {
  const { item, object } = tile;
  const zoomStep = Math.round(Math.log2(Math.min(camera.zoom, 2)) * ZOOM_STEPS_PER_DOUBLING);
  const minSize = SMALLEST_TEXT_PX / 2 ** (zoomStep / ZOOM_STEPS_PER_DOUBLING);
  const known = layouts.get(item);
  if (
    known?.object === object &&
    known.minSize === minSize &&
    known.cause === cause &&
    known.reports === tile.reports &&
    known.playback === tile.playback
  )
    return known.lines;

  const text = cause
    ? { title: cause, caption: tileTitle(tile) }
    : { lead: tileAction(tile), title: titleOf(object), caption: tileCaption(tile) };
  const padding = Math.min(item.width, item.height) > 1 ? 7 : 5;
  const box = { width: item.width * UNIT - 2 * padding, height: item.height * UNIT - 2 * padding };
  const lines = layOutLabel(text, box, minSize, (line) => measure(context, line));
  layouts.set(item, { object, cause, reports: tile.reports, playback: tile.playback, minSize, lines });
  return lines;
}

/** Writes a tile's label, or the cause of its failed tap, in the middle of its face. */
export function drawLabel(brush: Brush, tile: Tile, face: Rect, ink: string, cause?: string): void {
  const { context, pixelRatio, camera, screen } = brush;
  const lines = linesOf(brush, tile, cause);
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
