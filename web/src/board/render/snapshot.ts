import type { Camera } from "../../geometry/camera";
import type { Size } from "../../geometry/rect";
import { GROUND } from "../../model/colors";
import { drawTile } from "../../tiles/draw-tile";
import type { Tile } from "../../tiles/tile";
import type { TapMark } from "../../triggers/tap-marks";
import { drawDotGrid } from "./dot-grid";
import { drawOverlay, type Overlay } from "./overlays";

export interface Brush {
  readonly context: CanvasRenderingContext2D;
  readonly pixelRatio: number;
  readonly camera: Camera;
  readonly screen: Size;
}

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
