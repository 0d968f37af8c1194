import type { Camera } from "../../geometry/camera";
import type { Size } from "../../geometry/rect";
import { GROUND } from "../../model/colors";
import { drawTile } from "../../tiles/draw-tile";
import type { Tile } from "../../tiles/tile";
import type { TapMark } from "../../triggers/tap-marks";
import { drawDotGrid } from "./dot-grid";
import { drawOverlay, type Overlay } from "./overlays";

export interface Frame {
  readonly context: CanvasRenderingContext2D;
  readonly pixelRatio: number;
  readonly camera: Camera;
  readonly screen: Size;
}

export interface Scene {
  /** Only those on screen. */
  readonly tiles: readonly Tile[];
  readonly pressedIds: ReadonlySet<string>;
  readonly marks: ReadonlyMap<string, TapMark>;
  readonly grid: boolean;
  readonly overlay: Overlay | undefined;
}

export function drawScene(frame: Frame, scene: Scene): void {
  const { context, pixelRatio, screen } = frame;
  context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
  context.fillStyle = GROUND;
  context.fillRect(0, 0, screen.width + 1, screen.height + 1);
  context.textAlign = "center";
  context.textBaseline = "middle";
  if (scene.grid) drawDotGrid(frame);
  for (const tile of scene.tiles) {
    if (!scene.overlay?.carried?.ids.has(tile.item.id))
      drawTile(frame, tile, scene.pressedIds.has(tile.item.id), scene.marks.get(tile.item.id));
  }
  if (scene.overlay) drawOverlay(frame, scene.overlay);
}

/** Sizes a canvas for a view of the board. */
export function frameOn(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  camera: Camera,
  screen: Size,
  pixelRatio: number,
): Frame {
  const [width, height] = [Math.round(screen.width * pixelRatio), Math.round(screen.height * pixelRatio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d", { alpha: false }) as Frame["context"] | null;
  if (!context) throw new Error("This browser cannot draw the board.");
  return { context, pixelRatio, camera, screen };
}
