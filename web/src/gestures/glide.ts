import { type CameraMove, panBy } from "../geometry/camera";
import { distance, type Point } from "../geometry/rect";
import type { Pointer } from "./pointer";
import { FLICK_WINDOW_MS, GLIDE_DECAY_MS, GLIDE_REST_SPEED, MAX_FLICK_SPEED, MIN_FLICK_SPEED } from "./thresholds";

/** The motion that a flick leaves behind. */
export class Glide {
  private samples: { at: Point; time: number }[] = [];
  /** CSS pixels a millisecond. */
  private velocity: Point | undefined;

  get moving(): boolean {
    return this.velocity !== undefined;
  }

  track({ at, time }: Pointer): void {
    this.samples = [...this.samples.filter((sample) => time - sample.time <= FLICK_WINDOW_MS), { at, time }];
  }

  /** Starts gliding if the finger was still moving as it lifted. A mouse stops dead, as it does elsewhere on a desktop. */
  release(pointer: Pointer): void {
    this.track(pointer);
    const [first] = this.samples;
    const elapsed = first ? pointer.time - first.time : 0;
    this.stop();
    if (!first || elapsed <= 0 || pointer.kind === "mouse") return;
    const speed = distance(first.at, pointer.at) / elapsed;
    if (speed < MIN_FLICK_SPEED) return;
    const scale = Math.min(1, MAX_FLICK_SPEED / speed) / elapsed;
    this.velocity = { x: (pointer.at.x - first.at.x) * scale, y: (pointer.at.y - first.at.y) * scale };
  }

  stop(): void {
    this.samples = [];
    this.velocity = undefined;
  }

  /** Integrates the decay exactly, so that the distance is the same at any frame rate. */
  advance(ms: number): CameraMove | undefined {
    if (!this.velocity) return undefined;
    const { x, y } = this.velocity;
    const kept = Math.exp(-ms / GLIDE_DECAY_MS);
    this.velocity = Math.hypot(x, y) * kept > GLIDE_REST_SPEED ? { x: x * kept, y: y * kept } : undefined;
    const reach = GLIDE_DECAY_MS * (1 - kept);
    return panBy({ x: x * reach, y: y * reach });
  }
}
