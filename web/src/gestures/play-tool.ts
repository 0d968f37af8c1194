import type { CameraMove } from "../geometry/camera";
import type { Point } from "../geometry/rect";
import { Grip } from "./grip";
import type { Pointer, Tool } from "./pointer";
import { hasDragged } from "./thresholds";

/** One finger on one tile. It ends in exactly one call, of `lift` or of `cancel`. */
export interface Touch {
  lift(time: number): void;
  cancel?(): void;
  /** A touch that has this keeps its finger wherever it goes, and the board stays still meanwhile. */
  drag?(pointer: Pointer): void;
}

export interface PlaySurface {
  /** Undefined where there is no tile. */
  land(pointer: Pointer): { itemId: string; touch: Touch } | undefined;
  moveCamera(move: CameraMove): void;
  showPressed(itemIds: string[]): void;
}

/**
 * Play mode. Each finger touches the tile it lands on until it lifts. Once a finger that no tile keeps drags, the
 * gesture is a pan or pinch until the last one lifts, and every touch is cancelled.
 */
export class PlayTool implements Tool {
  private readonly grip = new Grip((move) => this.surface.moveCamera(move));
  private readonly presses = new Map<number, { start: Point; itemId?: string; touch?: Touch }>();
  private panning = false;

  constructor(private readonly surface: PlaySurface) {}

  down(pointer: Pointer): void {
    // The same pointer going down twice means its release was lost, and the old gesture cannot be trusted.
    if (this.grip.has(pointer)) this.cancel();
    // A finger that catches a gliding board cannot have been aimed at the tile it lands on.
    if (pointer.pans || this.grip.gliding) this.startPanning();
    this.grip.add(pointer);
    if (this.panning) return;
    this.presses.set(pointer.id, { start: pointer.at, ...this.surface.land(pointer) });
    this.showPresses();
  }

  move(pointer: Pointer): void {
    if (!this.grip.has(pointer)) return;
    const press = this.presses.get(pointer.id);
    if (press?.touch?.drag) press.touch.drag(pointer);
    else if (press && hasDragged(press.start, pointer)) this.stray(pointer);
    if (this.panning) this.grip.follow(pointer);
  }

  up(pointer: Pointer): void {
    if (!this.grip.has(pointer)) return;
    // A quick flick can end far away without a single move event.
    this.move(pointer);
    const touch = this.presses.get(pointer.id)?.touch;
    this.presses.delete(pointer.id);
    this.grip.remove(pointer);
    if (this.grip.size === 0) this.panning = false;
    if (!touch) return;
    touch.lift(pointer.time);
    this.showPresses();
  }

  advance(ms: number): boolean {
    return this.grip.advance(ms);
  }

  cancel(): void {
    this.grip.clear();
    this.panning = false;
    this.cancelPresses();
  }

  private stray(pointer: Pointer): void {
    if ([...this.presses.values()].some(({ touch }) => touch?.drag)) {
      this.grip.remove(pointer);
      this.cancelPresses([pointer.id]);
    } else {
      this.startPanning();
    }
  }

  private startPanning(): void {
    this.panning = true;
    this.cancelPresses();
  }

  private cancelPresses(pointerIds = [...this.presses.keys()]): void {
    for (const id of pointerIds) {
      this.presses.get(id)?.touch?.cancel?.();
      this.presses.delete(id);
    }
    this.showPresses();
  }

  private showPresses(): void {
    this.surface.showPressed([...this.presses.values()].flatMap(({ itemId }) => itemId ?? []));
  }
}
