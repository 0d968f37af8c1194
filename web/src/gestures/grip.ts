import type { CameraMove } from "../geometry/camera";
import { distance, type Point } from "../geometry/rect";
import { Glide } from "./glide";
import type { Pointer } from "./pointer";
import { MIN_PINCH_SPREAD } from "./thresholds";

/** The pointers that are on the board. It moves the camera with them, and on after a flick. */
export class Grip {
  /** Where the camera last followed each. */
  private readonly points = new Map<number, Point>();
  private readonly glide = new Glide();

  constructor(private readonly moveCamera: (move: CameraMove) => void) {}

  get size(): number {
    return this.points.size;
  }

  get gliding(): boolean {
    return this.glide.moving;
  }

  has(pointer: Pointer): boolean {
    return this.points.has(pointer.id);
  }

  add(pointer: Pointer): void {
    this.glide.stop();
    this.points.set(pointer.id, pointer.at);
  }

  remove(pointer: Pointer): void {
    this.points.delete(pointer.id);
    if (this.size === 0) this.glide.release(pointer);
    else this.glide.stop();
  }

  clear(): void {
    this.points.clear();
    this.glide.stop();
  }

  /** Pans and zooms so that the board stays under the pointers after this one has moved. */
  follow(pointer: Pointer): void {
    const before = this.shape();
    this.points.set(pointer.id, pointer.at);
    if (this.size === 1) this.glide.track(pointer);
    const after = this.shape();
    const pinching = Math.min(before.spread, after.spread) >= MIN_PINCH_SPREAD;
    this.moveCamera({ from: before.centre, to: after.centre, scale: pinching ? after.spread / before.spread : 1 });
  }

  advance(ms: number): boolean {
    const move = this.glide.advance(ms);
    if (move) this.moveCamera(move);
    return this.gliding;
  }

  private shape(): { centre: Point; spread: number } {
    const points = [...this.points.values()];
    const mean = (measure: (point: Point) => number) =>
      points.reduce((sum, point) => sum + measure(point), 0) / points.length;
    const centre = { x: mean((point) => point.x), y: mean((point) => point.y) };
    return { centre, spread: mean((point) => distance(point, centre)) };
  }
}
