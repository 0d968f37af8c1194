import type { CameraMove } from "../geometry/camera";
import type { Press } from "../timing/input-clock";
import { Grip } from "./grip";
import type { Pointer, Tool } from "./pointer";
import { hasDragged } from "./thresholds";

export interface PlaySurface<Tile> {
  tileUnder(pointer: Pointer): Tile | undefined;
  moveCamera(move: CameraMove): void;
  showPressed(tiles: Tile[]): void;
  /** Receives the tile as it was when the finger landed. */
  tap(tile: Tile, press: Press): void;
}

/**
 * Play mode. Each finger presses the tile it lands on and fires it by lifting in place. Once any finger drags, the
 * gesture is a pan or pinch until the last one lifts, and nothing fires.
 */
export class PlayTool<Tile> implements Tool {
  private readonly grip = new Grip((move) => this.surface.moveCamera(move));
  private readonly presses = new Map<number, { start: Pointer; tile: Tile | undefined }>();
  private panning = false;

  constructor(private readonly surface: PlaySurface<Tile>) {}

  down(pointer: Pointer): void {
    // The same pointer going down twice means its release was lost, and the old gesture cannot be trusted.
    if (this.grip.has(pointer)) this.cancel();
    // A finger that catches a gliding board cannot have been aimed at the tile it lands on.
    if (pointer.pans || this.grip.gliding) this.startPanning();
    this.grip.add(pointer);
    if (this.panning) return;
    this.presses.set(pointer.id, { start: pointer, tile: this.surface.tileUnder(pointer) });
    this.showPresses();
  }

  move(pointer: Pointer): void {
    if (!this.grip.has(pointer)) return;
    const press = this.presses.get(pointer.id);
    if (press && hasDragged(press.start.at, pointer)) this.startPanning();
    if (this.panning) this.grip.follow(pointer);
  }

  up(pointer: Pointer): void {
    if (!this.grip.has(pointer)) return;
    // A quick flick can end far away without a single move event.
    this.move(pointer);
    const press = this.presses.get(pointer.id);
    this.presses.delete(pointer.id);
    this.grip.remove(pointer);
    if (this.grip.size === 0) this.panning = false;
    if (press?.tile === undefined) return;
    this.surface.tap(press.tile, { began: press.start.time, ended: pointer.time });
    this.showPresses();
  }

  advance(ms: number): boolean {
    return this.grip.advance(ms);
  }

  cancel(): void {
    this.grip.clear();
    this.presses.clear();
    this.panning = false;
    this.showPresses();
  }

  private startPanning(): void {
    this.panning = true;
    this.presses.clear();
    this.showPresses();
  }

  private showPresses(): void {
    this.surface.showPressed([...this.presses.values()].flatMap(({ tile }) => (tile === undefined ? [] : [tile])));
  }
}
