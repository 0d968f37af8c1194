import type { ShowObject } from "../api/types";
import type { Frame } from "../board/render/scene";
import { drawLabel } from "../canvas/labels";
import { faceOf, fill, stroke, trace } from "../canvas/shapes";
import { toScreen } from "../geometry/camera";
import { clipToScreen, type Rect } from "../geometry/rect";
import { type TilePaint, tilePaint } from "../model/colors";
import type { TapMark } from "../triggers/tap-marks";
import { drawState } from "./state-symbol";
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

export function drawTile(frame: Frame, tile: Tile, pressed: boolean, mark: TapMark | undefined): void {
  const face = faceOf(frame, toScreen(frame.camera, frame.screen, tile.item));
  const { object } = tile;
  if (pressed || mark?.kind === "sending" || mark?.kind === "elsewhere") {
    drawFace(frame, tile, face, tilePaint(object.color, object.outlined, true));
  } else if (mark?.kind === "sent") {
    drawFace(frame, tile, face, { ...restingPaint(object), edge: "#ffffff" });
    drawBadge(frame, face, "#ffffff", "tick");
  } else if (mark) {
    const paint = mark.kind === "failed" ? FAILED : DOUBTFUL;
    drawFace(frame, tile, face, paint, mark.cause);
    drawBadge(frame, face, paint.edge ?? paint.ink, "exclamation");
  } else {
    drawFace(frame, tile, face, restingPaint(object));
  }
}

function drawFace(frame: Frame, tile: Tile, face: Rect, paint: TilePaint, cause?: string): void {
  if (face.width < DETAIL_PX.width || face.height < DETAIL_PX.height) {
    const { x, y, width, height } = clipToScreen(face, frame.screen);
    frame.context.fillStyle = paint.edge ?? paint.fill;
    frame.context.fillRect(x, y, Math.max(width, MIN_BLOCK_PX), Math.max(height, MIN_BLOCK_PX));
    return;
  }
  const edgeWidth = paint.edge ? Math.min(Math.max(2 * frame.camera.zoom, 1.5), 4) : 0;
  trace(frame, face, -edgeWidth / 2);
  fill(frame, paint.fill);
  if (paint.edge) stroke(frame, paint.edge, edgeWidth);
  drawLabel(frame, tile, face, paint.ink, cause);
  drawState(frame, tile, face, paint.ink);
}

/** A sign in the corner, so that the outcome of a tap does not rest on colour. It keeps its size at every zoom. */
function drawBadge(frame: Frame, face: Rect, color: string, sign: "tick" | "exclamation"): void {
  const { context } = frame;
  const shown = clipToScreen(face, frame.screen);
  const margin = Math.min(BADGE_RADIUS + 5, shown.width / 5, shown.height / 5);
  const x = shown.x + shown.width - margin;
  const y = shown.y + margin;
  context.beginPath();
  context.arc(x, y, BADGE_RADIUS, 0, 2 * Math.PI);
  fill(frame, color);
  context.beginPath();
  if (sign === "tick") {
    context.moveTo(x - 4.5, y);
    context.lineTo(x - 1.5, y + 3.5);
    context.lineTo(x + 4.5, y - 3.5);
  } else {
    context.moveTo(x, y - 5.5);
    context.lineTo(x, y + 1.5);
    context.moveTo(x, y + 3.3);
    context.lineTo(x, y + 5.5);
  }
  stroke(frame, "#000000", 2.2);
}
