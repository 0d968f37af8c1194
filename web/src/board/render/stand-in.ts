import { type Camera, visibleArea } from "../../geometry/camera";
import { encloses, type Rect, type Size } from "../../geometry/rect";
import type { Snapshot } from "./snapshot";
import "./stand-in.css";

/** All that the worker needs to paint the surroundings of the screen. */
export interface Supply {
  kind: "supply";
  snapshot: Snapshot;
  screen: Size;
  pixelRatio: number;
}

export type StandInOrder =
  Supply | { kind: "canvas"; canvas: OffscreenCanvas } | { kind: "camera"; camera: Camera } | { kind: "clear" };

/** A canvas over the board's own, which a worker paints while a crowded board moves. The page's thread stays free for fingers. */
export class StandIn {
  /** False until the worker has loaded, which offline it may never do. */
  ready = false;
  private readonly worker = new Worker(new URL("./stand-in.worker.ts", import.meta.url), { type: "module" });
  private readonly element = Object.assign(document.createElement("div"), { className: "stand-in", hidden: true });
  private supplied: Rect | undefined;

  static possible(): boolean {
    return "transferControlToOffscreen" in HTMLCanvasElement.prototype;
  }

  constructor(
    covered: HTMLCanvasElement,
    private readonly snapshotIn: (area: Rect) => Snapshot,
  ) {
    const canvas = this.element.appendChild(document.createElement("canvas")).transferControlToOffscreen();
    covered.after(this.element);
    this.worker.onmessage = () => {
      this.ready = true;
    };
    this.worker.onerror = () => {
      this.ready = false;
    };
    this.order({ kind: "canvas", canvas }, [canvas]);
  }

  get shown(): boolean {
    return this.supplied !== undefined;
  }

  show(camera: Camera, screen: Size): void {
    if (!this.shown) this.element.hidden = false;
    if (!this.supplied || !encloses(this.supplied, visibleArea(camera, screen))) {
      this.supplied = visibleArea(camera, { width: 3 * screen.width, height: 3 * screen.height });
      this.order({ kind: "supply", snapshot: this.snapshotIn(this.supplied), screen, pixelRatio: devicePixelRatio });
    }
    this.order({ kind: "camera", camera });
  }

  hide(): void {
    if (!this.shown) return;
    this.supplied = undefined;
    this.element.hidden = true;
    this.order({ kind: "clear" });
  }

  remove(): void {
    this.worker.terminate();
    this.element.remove();
  }

  private order(order: StandInOrder, transfer: Transferable[] = []): void {
    this.worker.postMessage(order, transfer);
  }
}
