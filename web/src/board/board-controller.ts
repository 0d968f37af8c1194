import { signal } from "@preact/signals";
import type { CameraMove } from "../geometry/camera";
import type { Tool } from "../gestures/pointer";
import type { BoardView } from "../tiles/board-view";
import type { Tile } from "../tiles/tile";
import type { Press } from "../timing/input-clock";
import type { EditMode } from "./edit-mode";
import type { PlayMode } from "./play-mode";

export type Mode = "play" | "edit";

/** Hands each input to the mode that is on. */
export class BoardController {
  private readonly currentMode = signal<Mode>("play");

  constructor(
    readonly view: BoardView,
    readonly play: PlayMode,
    readonly edit: EditMode,
  ) {}

  get mode(): Mode {
    return this.currentMode.value;
  }

  get tool(): Tool {
    return this[this.mode].tool;
  }

  get pointerTool(): "play" | "draw" | "select" | "hand" {
    return this.mode === "edit" ? this.edit.pointerTool.value : "play";
  }

  /** A gesture never crosses modes: a finger that landed in Edit mode fires nothing when it lifts in Play. */
  switchTo(mode: Mode): void {
    this.tool.cancel();
    if (mode === "play") this.edit.leave();
    this.currentMode.value = mode;
  }

  /** Lets time pass for glides, auto-pan and snap-back. Returns whether anything is still moving. */
  advance(ms: number): boolean {
    return [this.tool.advance(ms), this.edit.drags.advance(ms)].includes(true);
  }

  /** Ends all such motion at once. */
  settle(): void {
    this.tool.cancel();
    this.edit.drags.returning.value = undefined;
  }

  activate(tile: Tile, press: Press): void {
    if (this.mode === "edit") this.edit.activate(tile);
    else this.play.activate(tile, press);
  }

  /** Changes the camera other than by dragging. That takes the tile from under a resting finger, so its press ends. */
  steer(change: (view: BoardView) => void): void {
    this.tool.cancel();
    this.edit.dismiss();
    change(this.view);
  }

  scroll(move: CameraMove): void {
    this.steer((view) => view.moveCamera(move));
  }
}
