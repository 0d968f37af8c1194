import { FONT_FAMILY } from "../../canvas/labels";
import { faceOf, fill, stroke, trace } from "../../canvas/shapes";
import type { EditFault } from "../../editing/edit-check";
import { toScreen, visibleArea } from "../../geometry/camera";
import { handlesOf } from "../../geometry/handles";
import { boundsOf, clipToScreen, overlaps, type Rect } from "../../geometry/rect";
import { GROUND } from "../../model/colors";
import { drawTile } from "../../tiles/draw-tile";
import type { Tile } from "../../tiles/tile";
import type { Frame } from "./scene";

/** What Edit mode shows on top of the tiles, in grid units. */
export interface Overlay {
  readonly selected: readonly Rect[];
  readonly showHandles: boolean;
  /** The rectangle that the pointer is stretching, to draw or to select. */
  readonly stretched: Rect | undefined;
  /** Tiles that are off their places, and so are drawn here. */
  readonly carried: { ids: ReadonlySet<string>; tiles: readonly Tile[] } | undefined;
  /** Where tiles would land, and why they may not. */
  readonly ghost: { rects: readonly Rect[]; fault: EditFault | undefined } | undefined;
}

const FAULT_WORDS: Record<EditFault, string> = {
  overlap: "Overlaps",
  "too-small": "Too small",
  "out-of-range": "Too far",
  changed: "Removed",
  "object-gone": "Removed",
  "too-many": "Too many",
};
const HANDLE_RADIUS = 6.5;
const CARRIED_OPACITY = 0.8;

export function drawOverlay(frame: Frame, { selected, showHandles, stretched, carried, ghost }: Overlay): void {
  const { context, camera, screen } = frame;
  const area = visibleArea(camera, screen);
  const onScreen = (rects: readonly Rect[]) =>
    rects.filter((rect) => overlaps(rect, area)).map((rect) => toScreen(camera, screen, rect));
  if (stretched) drawStretched(frame, toScreen(camera, screen, stretched));
  context.globalAlpha = CARRIED_OPACITY;
  for (const tile of carried?.tiles ?? []) {
    if (overlaps(tile.item, area)) drawTile(frame, tile, false, undefined);
  }
  context.globalAlpha = 1;
  for (const cells of carried ? [] : onScreen(selected)) {
    trace(frame, faceOf(frame, cells), 2);
    stroke(frame, "#ffffff", 2);
    if (showHandles) drawHandles(frame, cells);
  }
  if (!ghost) return;
  for (const cells of onScreen(ghost.rects)) drawGhost(frame, cells, ghost.fault !== undefined);
  const bounds = boundsOf(ghost.rects);
  if (bounds)
    drawTag(
      frame,
      toScreen(camera, screen, bounds),
      ghost.fault ? FAULT_WORDS[ghost.fault] : `${bounds.width} × ${bounds.height}`,
    );
}

function drawStretched(frame: Frame, rect: Rect): void {
  const { x, y, width, height } = clipToScreen(rect, frame.screen, 2);
  frame.context.beginPath();
  frame.context.rect(x, y, width, height);
  fill(frame, "#ffffff0d");
  stroke(frame, "#ffffff60", 1);
}

/** One that may not land is dashed and tagged with the reason, so that colour is not the only sign. */
function drawGhost(frame: Frame, cells: Rect, refused: boolean): void {
  if (cells.width === 0 || cells.height === 0) return;
  trace(frame, faceOf(frame, cells));
  fill(frame, refused ? "#3a0d1099" : "#ffffff24");
  stroke(frame, refused ? "#ff6369" : "#ffffff", 2, refused ? [7, 5] : undefined);
}

/** Above the ghost, where the finger does not hide it. */
function drawTag(frame: Frame, ghost: Rect, text: string): void {
  const { context } = frame;
  const shown = clipToScreen(ghost, frame.screen);
  const [x, y] = [shown.x + shown.width / 2, Math.max(shown.y - 18, 14)];
  context.font = `600 13px ${FONT_FAMILY}`;
  const width = context.measureText(text).width + 18;
  context.beginPath();
  context.roundRect(x - width / 2, y - 11, width, 22, 11);
  fill(frame, "#303036");
  context.fillStyle = "#ffffff";
  context.fillText(text, x, y);
}

function drawHandles(frame: Frame, cells: Rect): void {
  for (const { at } of handlesOf(cells)) {
    frame.context.beginPath();
    frame.context.arc(at.x, at.y, HANDLE_RADIUS, 0, 2 * Math.PI);
    fill(frame, "#ffffff");
    stroke(frame, GROUND, 2);
  }
}
