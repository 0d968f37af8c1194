/** Enough to outlast a network that holds ticks back, and few enough to follow a clock that drifts. */
const READINGS_KEPT = 5;
/** Ticks are a second apart, so those read closer together had been waiting. */
const BURST_MS = 500;

/**
 * The server's clock, as one connection's ticks tell it. A tick can only be read late, which makes that clock seem
 * behind, so the best reading is the one furthest ahead. This device's wall clock may be wrong and is never used.
 */
export class ServerClock {
  /** Each is the server's clock minus `performance.now()`. */
  private offsets: number[] = [];
  private readAt = -Infinity;

  tick(serverTime: number): void {
    const now = performance.now();
    const sameBurst = now - this.readAt < BURST_MS ? this.offsets.splice(-1) : [];
    this.offsets = [...this.offsets, Math.max(serverTime - now, ...sameBurst)].slice(-READINGS_KEPT);
    this.readAt = now;
  }

  /** The server's time at a time of `performance.now()`, or a little less. */
  at(time: number): number {
    return Math.floor(time + Math.max(...this.offsets));
  }
}
