import { type CameraMove, panBy } from "../geometry/camera";
import type { Point, Size } from "../geometry/rect";
import { autoPanVelocity } from "./auto-pan";
import { Grip } from "./grip";
import type { Pointer, Tool } from "./pointer";
import { hasDragged } from "./thresholds";

/** One drag's meaning, decided by what it began on. Points are in grid units. */
export interface Drag {
  move(to: Point): void;
  finish(): void;
  cancel(): void;
}

/** What a press can turn into. */
export interface EditPress {
  tap(): void;
  drag(): Drag;
}

export interface EditSurface {
  press(pointer: Pointer): EditPress;
  screen(): Size;
  toGrid(point: Point): Point;
  moveCamera(move: CameraMove): void;
}

type State =
  | { name: "idle" }
  | { name: "pressing"; start: Point; press: EditPress }
  | { name: "dragging"; start: Point; drag: Drag; at: Point }
  | { name: "panning" };

/** Edit mode. One pointer taps or drags; a second abandons that and turns the gesture into a pan or pinch. */
export class EditTool implements Tool {
  private readonly grip = new Grip((move) => this.surface.moveCamera(move));
  private state: State = { name: "idle" };

  constructor(private readonly surface: EditSurface) {}

  down(pointer: Pointer): void {
    if (this.grip.has(pointer)) this.cancel();
    this.grip.add(pointer);
    if (this.state.name === "idle" && !pointer.pans) {
      this.state = { name: "pressing", start: pointer.at, press: this.surface.press(pointer) };
    } else {
      this.abandonFor({ name: "panning" });
    }
  }

  move(pointer: Pointer): void {
    if (!this.grip.has(pointer)) return;
    if (this.state.name === "pressing" && hasDragged(this.state.start, pointer)) {
      this.state = { name: "dragging", start: this.state.start, drag: this.state.press.drag(), at: pointer.at };
    }
    if (this.state.name === "panning") this.grip.follow(pointer);
    if (this.state.name === "dragging") {
      // Should a second finger land, the pinch starts from here and not from where the drag began.
      this.grip.add(pointer);
      this.state.at = pointer.at;
      this.state.drag.move(this.surface.toGrid(pointer.at));
    }
  }

  up(pointer: Pointer): void {
    if (!this.grip.has(pointer)) return;
    this.move(pointer);
    this.grip.remove(pointer);
    if (this.grip.size > 0) return;
    const last = this.state;
    this.state = { name: "idle" };
    if (last.name === "dragging") last.drag.finish();
    if (last.name === "pressing") last.press.tap();
  }

  advance(ms: number): boolean {
    if (this.state.name !== "dragging") return this.grip.advance(ms);
    const { start, at, drag } = this.state;
    const { x, y } = autoPanVelocity(start, at, this.surface.screen());
    if (x === 0 && y === 0) return false;
    this.surface.moveCamera(panBy({ x: x * ms, y: y * ms }));
    drag.move(this.surface.toGrid(at));
    return true;
  }

  cancel(): void {
    this.grip.clear();
    this.abandonFor({ name: "idle" });
  }

  private abandonFor(state: State): void {
    if (this.state.name === "dragging") this.state.drag.cancel();
    this.state = state;
  }
}
