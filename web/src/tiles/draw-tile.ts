import type { ShowObject } from "../api/types";
import { type Brush, faceOf, fill, stroke, trace } from "../canvas/brush";
import { drawLabel } from "../canvas/labels";
import { toScreen } from "../geometry/camera";
import { clipToScreen, type Rect } from "../geometry/rect";
import { type TilePaint, tilePaint } from "../model/colors";
import type { TapMark } from "../triggers/tap-marks";
import { kindOf, tileTitle } from "./kinds";
import type { Tile } from "./tile";

/** A tile with no room for a few letters is a plain block of its colour. */
const DETAIL_PX = { width: 20, height: 13 };
const MIN_BLOCK_PX = 1.5;
const BADGE_RADIUS = 9;

const FAILED: TilePaint = { fill: "#2b0709", edge: "#ff6369", ink: "#ffffff" };
const DOUBTFUL: TilePaint = { fill: "#2a1c00", edge: "#ffc53d", ink: "#ffffff" };

const paints = new WeakMap<ShowObject, TilePaint>();

function restingPaint(object: ShowObject): TilePaint {
  let paint = paints.get(object);
  if (!paint) {
    paint = tilePaint(object.color, object.outlined);
    paints.set(object, paint);
  }
  return paint;
}

/** Draws what all kinds of tile share, and has the kind draw the rest. */
export function drawTile(brush: Brush, tile: Tile, pressed: boolean, mark: TapMark | undefined): void {
  const face = faceOf(brush, toScreen(brush.camera, brush.screen, tile.item));
  const { object } = tile;
  if (pressed || mark?.kind === "sending" || mark?.kind === "elsewhere") {
    drawFace(brush, tile, face, tilePaint(object.color, object.outlined, true));
  } else if (mark?.kind === "sent") {
    drawFace(brush, tile, face, { ...restingPaint(object), edge: "#ffffff" });
    drawBadge(brush, face, "#ffffff", "tick");
  } else if (mark) {
    const paint = mark.kind === "failed" ? FAILED : DOUBTFUL;
    drawFace(brush, tile, face, paint, mark.cause);
    drawBadge(brush, face, paint.edge ?? paint.ink, "exclamation");
  } else {
    drawFace(brush, tile, face, restingPaint(object));
  }
}

function drawFace(brush: Brush, tile: Tile, face: Rect, paint: TilePaint, cause?: string): void {
  if (face.width < DETAIL_PX.width || face.height < DETAIL_PX.height) {
    const { x, y, width, height } = clipToScreen(face, brush.screen);
    brush.context.fillStyle = paint.edge ?? paint.fill;
    brush.context.fillRect(x, y, Math.max(width, MIN_BLOCK_PX), Math.max(height, MIN_BLOCK_PX));
    return;
  }
  const edgeWidth = paint.edge ? Math.min(Math.max(2 * brush.camera.zoom, 1.5), 4) : 0;
  trace(brush, face, -edgeWidth / 2);
  fill(brush, paint.fill);
  if (paint.edge) stroke(brush, paint.edge, edgeWidth);
  const kind = kindOf(tile);
  kind.draw(brush, tile, face, paint.ink);
  drawLabel(brush, tile.item, cause ? { title: cause, caption: tileTitle(tile) } : kind.label(tile), face, paint.ink);
}

/** A symbol in the corner, so that the outcome of a tap does not rest on colour. It keeps its size at every zoom. */
function drawBadge(brush: Brush, face: Rect, color: string, symbol: "tick" | "exclamation"): void {
  const { context } = brush;
  const shown = clipToScreen(face, brush.screen);
  const margin = Math.min(BADGE_RADIUS + 5, shown.width / 5, shown.height / 5);
  const x = shown.x + shown.width - margin;
  const y = shown.y + margin;
  context.beginPath();
  context.arc(x, y, BADGE_RADIUS, 0, 2 * Math.PI);
  fill(brush, color);
  context.beginPath();
  if (symbol === "tick") {
    context.moveTo(x - 4.5, y);
    context.lineTo(x - 1.5, y + 3.5);
    context.lineTo(x + 4.5, y - 3.5);
  } else {
    context.moveTo(x, y - 5.5);
    context.lineTo(x, y + 1.5);
    context.moveTo(x, y + 3.3);
    context.lineTo(x, y + 5.5);
  }
  stroke(brush, "#000000", 2.2);
}
