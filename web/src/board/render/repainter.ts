import { brushOn } from "../../canvas/brush";
import { type Camera, visibleArea } from "../../geometry/camera";
import type { Rect, Size } from "../../geometry/rect";
import { Lull } from "../../timing/lull";
import { drawSnapshot, type Snapshot } from "./snapshot";
import { StandIn } from "./stand-in";

/** What painting may take of a frame, leaving the rest to input and to the browser. */
const BUDGET_MS = 3;
const REST_MS = 250;
/** With fewer tiles in view, any device repaints them all within a frame. */
const CROWD = 48;

export interface Subject {
  camera(): Camera;
  screen(): Size;
  /** Whether something is being dragged, which changes the picture in every frame. */
  dragging(): boolean;
  snapshotIn(area: Rect): Snapshot;
}

/**
 * Decides how each frame is made. A change to the board always repaints the canvas whole, so a finger never lands on an
 * outdated tile. So does a move of the camera, unless this device has proved too slow for that; then a stand-in covers
 * the canvas until the camera rests.
 */
export class Repainter {
  private outdated = true;
  private tooSlow = false;
  private standIn: StandIn | undefined;
  private frame: number | undefined;
  private paintedFrom: Camera | undefined;
  private readonly rest = new Lull(REST_MS, () => this.standIn?.shown && this.changed());

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly subject: Subject,
  ) {}

  changed(): void {
    this.outdated = true;
    this.requestFrame();
  }

  moved(): void {
    this.requestFrame();
    this.rest.stir();
  }

  paintNow(): void {
    const start = performance.now();
    const [camera, screen] = [this.subject.camera(), this.subject.screen()];
    const snapshot = this.subject.snapshotIn(visibleArea(camera, screen));
    this.pause();
    drawSnapshot(brushOn(this.canvas, camera, screen, devicePixelRatio), snapshot);
    this.outdated = false;
    this.paintedFrom = camera;
    const crowded = snapshot.tiles.length > CROWD;
    if (crowded && StandIn.possible()) this.standIn ??= new StandIn(this.canvas, this.subject.snapshotIn);
    afterThisFrame(() => {
      this.tooSlow = crowded && performance.now() - start > BUDGET_MS;
    });
  }

  stop(): void {
    this.pause();
    this.standIn?.remove();
  }

  private pause(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
    this.rest.cancel();
    this.standIn?.hide();
  }

  private requestFrame(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      if (this.needsStandIn()) this.standIn?.show(this.subject.camera(), this.subject.screen());
      else this.paintNow();
      this.outdated = false;
    });
  }

  /** One that is not yet shown starts from the board as it is now, so it may also take a change. */
  private needsStandIn(): boolean {
    if (!this.tooSlow || !this.standIn?.ready || this.subject.dragging()) return false;
    return this.standIn.shown ? !this.outdated : this.subject.camera() !== this.paintedFrom;
  }
}

/** A browser may rasterise a canvas only after the script that drew on it has returned. */
function afterThisFrame(then: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    then();
  };
  port2.postMessage(undefined);
}
