import type { Brush } from "../../canvas/brush";
import type { Camera } from "../../geometry/camera";
import type { Size } from "../../geometry/rect";
import { MosaicLevel, type Slot } from "./mosaic-level";

const PIECE = { width: 192, height: 192 };
/** Pieces are painted afresh once they are shown this much larger or smaller than they were painted. */
const MAX_SCALE = 1.6;
const MAX_LEVELS = 3;
const PAINT_AHEAD = 0.5;
const KEEP_AROUND = 2;
const PIECES_A_FRAME = 2;
const CORNERS = [0.02, 0.98].flatMap((across) => [0.02, 0.98].map((down) => [across, down] as const));

type Level = MosaicLevel<ImageBitmap>;

/** A moving board's picture, kept in pieces, so that a frame copies most of it and paints only a little. */
export class Mosaic {
  /** Oldest first. The older ones fill the gaps of the newest. */
  private readonly levels: Level[] = [];
  private outdated = false;

  constructor(
    private readonly screen: Size,
    private readonly paint: (camera: Camera, size: Size) => ImageBitmap,
  ) {}

  /** Has the pieces replaced, a few each frame. */
  repaint(): void {
    this.outdated = true;
  }

  /** Tells whether pieces are still missing. */
  draw(brush: Brush): boolean {
    const { camera } = brush;
    const newest = this.levelFor(camera);
    const older = this.levels.filter((level) => level !== newest);
    const standIn = (slot: Slot) =>
      CORNERS.every((corner) => older.some((level) => level.shows(newest.gridPointOf(slot, ...corner))));
    const missing = (margin: number) => newest.slotsInView(camera, margin).filter((slot) => !newest.has(slot));
    // A hole would be seen, so it is filled whatever that costs.
    const holes = missing(0).filter((slot) => !standIn(slot));
    for (const slot of holes) this.paintPiece(newest, slot);
    for (const slot of missing(PAINT_AHEAD).slice(0, Math.max(PIECES_A_FRAME - holes.length, 0)))
      this.paintPiece(newest, slot);
    for (const piece of newest.keepOnly(newest.slotsInView(camera, KEEP_AROUND))) piece.close();
    this.dropOldest(missing(0).length === 0 ? older.length : this.levels.length - MAX_LEVELS);
    for (const level of this.levels) copyPieces(brush, level);
    return missing(PAINT_AHEAD).length > 0;
  }

  release(): void {
    this.dropOldest(this.levels.length);
  }

  private levelFor(camera: Camera): Level {
    const newest = this.levels.at(-1);
    const scale = camera.zoom / (newest?.camera.zoom ?? 1);
    if (newest && !this.outdated && scale < MAX_SCALE && scale > 1 / MAX_SCALE) return newest;
    const level: Level = new MosaicLevel(camera, this.screen, PIECE);
    this.levels.push(level);
    this.outdated = false;
    return level;
  }

  private paintPiece(level: Level, slot: Slot): void {
    const { x, y } = level.gridPointOf(slot, 0.5, 0.5);
    level.set(slot, this.paint({ panX: x, panY: y, zoom: level.camera.zoom }, PIECE));
  }

  private dropOldest(count: number): void {
    for (const piece of this.levels.splice(0, Math.max(count, 0)).flatMap((level) => level.keepOnly([]))) piece.close();
  }
}

/** Edges land on whole pixels, which keeps text sharp and leaves no hairline between pieces. */
function copyPieces({ context, camera, pixelRatio }: Brush, level: Level): void {
  const { x, y, scale } = level.placementUnder(camera);
  const across = (column: number) => Math.round((x + column * PIECE.width * scale) * pixelRatio);
  const down = (row: number) => Math.round((y + row * PIECE.height * scale) * pixelRatio);
  for (const [slot, piece] of level.entries()) {
    const [left, top] = [across(slot.x), down(slot.y)];
    context.drawImage(piece, left, top, across(slot.x + 1) - left, down(slot.y + 1) - top);
  }
}
