import { type Brush, faceOf, fill, stroke, trace } from "../../canvas/brush";
import { FONT_FAMILY } from "../../canvas/labels";
import type { EditFault } from "../../editing/edit-check";
import { toScreen, visibleArea } from "../../geometry/camera";
import { handlesOf } from "../../geometry/handles";
import { boundsOf, clipToScreen, overlaps, type Rect } from "../../geometry/rect";
import { GROUND } from "../../model/colors";
import { drawTile } from "../../tiles/draw-tile";
import type { Tile } from "../../tiles/tile";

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

export function drawOverlay(brush: Brush, { selected, showHandles, stretched, carried, ghost }: Overlay): void {
  const { context, camera, screen } = brush;
  const area = visibleArea(camera, screen);
  const onScreen = (rects: readonly Rect[]) =>
    rects.filter((rect) => overlaps(rect, area)).map((rect) => toScreen(camera, screen, rect));
  if (stretched) drawStretched(brush, toScreen(camera, screen, stretched));
  context.globalAlpha = CARRIED_OPACITY;
  for (const tile of carried?.tiles ?? []) {
    if (overlaps(tile.item, area)) drawTile(brush, tile, false, undefined);
  }
  context.globalAlpha = 1;
  for (const cells of carried ? [] : onScreen(selected)) {
    trace(brush, faceOf(brush, cells), 2);
    stroke(brush, "#ffffff", 2);
    if (showHandles) drawHandles(brush, cells);
  }
  if (!ghost) return;
  for (const cells of onScreen(ghost.rects)) drawGhost(brush, cells, ghost.fault !== undefined);
  const bounds = boundsOf(ghost.rects);
  if (bounds)
    drawTag(
      brush,
      toScreen(camera, screen, bounds),
      ghost.fault ? FAULT_WORDS[ghost.fault] : `${bounds.width} × ${bounds.height}`,
    );
}

function drawStretched(brush: Brush, rect: Rect): void {
  const { x, y, width, height } = clipToScreen(rect, brush.screen, 2);
  brush.context.beginPath();
  brush.context.rect(x, y, width, height);
  fill(brush, "#ffffff0d");
  stroke(brush, "#ffffff60", 1);
}

/** One that may not land is dashed and tagged with the reason, so that colour is not the only clue. */
function drawGhost(brush: Brush, cells: Rect, refused: boolean): void {
  if (cells.width === 0 || cells.height === 0) return;
  trace(brush, faceOf(brush, cells));
  fill(brush, refused ? "#3a0d1099" : "#ffffff24");
  stroke(brush, refused ? "#ff6369" : "#ffffff", 2, refused ? [7, 5] : undefined);
}

/** Above the ghost, where the finger does not hide it. */
function drawTag(brush: Brush, ghost: Rect, text: string): void {
  const { context } = brush;
  const shown = clipToScreen(ghost, brush.screen);
  const [x, y] = [shown.x + shown.width / 2, Math.max(shown.y - 18, 14)];
  context.font = `600 13px ${FONT_FAMILY}`;
  const width = context.measureText(text).width + 18;
  context.beginPath();
  context.roundRect(x - width / 2, y - 11, width, 22, 11);
  fill(brush, "#303036");
  context.fillStyle = "#ffffff";
  context.fillText(text, x, y);
}

function drawHandles(brush: Brush, cells: Rect): void {
  for (const { at } of handlesOf(cells)) {
    brush.context.beginPath();
    brush.context.arc(at.x, at.y, HANDLE_RADIUS, 0, 2 * Math.PI);
    fill(brush, "#ffffff");
    stroke(brush, GROUND, 2);
  }
}
