import type { Brush } from "../../canvas/brush";
import { GROUND } from "../../model/colors";
import { drawTile } from "../../tiles/draw-tile";
import type { Tile } from "../../tiles/tile";
import type { TapMark } from "../../triggers/tap-marks";
import { drawDotGrid } from "./dot-grid";
import { drawOverlay, type Overlay } from "./overlays";

export interface Snapshot {
  /** Only those on screen. */
  readonly tiles: readonly Tile[];
  readonly pressedIds: ReadonlySet<string>;
  readonly marks: ReadonlyMap<string, TapMark>;
  readonly grid: boolean;
  readonly overlay: Overlay | undefined;
}

export function drawSnapshot(brush: Brush, snapshot: Snapshot): void {
  const { context, pixelRatio, screen } = brush;
  context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
  context.fillStyle = GROUND;
  context.fillRect(0, 0, screen.width + 1, screen.height + 1);
  context.textAlign = "center";
  context.textBaseline = "middle";
  if (snapshot.grid) drawDotGrid(brush);
  for (const tile of snapshot.tiles) {
    if (!snapshot.overlay?.carried?.ids.has(tile.item.id))
      drawTile(brush, tile, snapshot.pressedIds.has(tile.item.id), snapshot.marks.get(tile.item.id));
  }
  if (snapshot.overlay) drawOverlay(brush, snapshot.overlay);
}
