export const BEAT_MS = 100;
/** Beats further apart than this mean that the page's thread was busy. */
const STALL_MS = 2 * BEAT_MS;
/** After a stall, a timer may run before the inputs that waited. By this many beats they have all been handled. */
const BEATS_KEPT = 3;
const SLEEP_MS = 250;

/** The page's own witness of when it was stalled or asleep. Times are by `performance.now()`. */
export class Pulse {
  private beats = [performance.now()];
  private wallLead = Date.now() - performance.now();
  private sleep = { noticedAt: 0, ms: 0 };

  /** Call every `BEAT_MS`. */
  beat(): void {
    this.noticeSleep();
    this.beats = [...this.beats, performance.now()].slice(-BEATS_KEPT);
  }

  /** When the stall began that an input handled now may have waited through. Undefined on a responsive page. */
  stalledSince(): number | undefined {
    return this.beats.find((beat, index) => (this.beats[index + 1] ?? performance.now()) - beat > STALL_MS);
  }

  /** How long the device has slept since `time`. Sleep stops `performance.now()`, so only the wall clock shows it. */
  sleptSince(time: number): number {
    this.noticeSleep();
    return time <= this.sleep.noticedAt ? this.sleep.ms : 0;
  }

  private noticeSleep(): void {
    const wallLead = Date.now() - performance.now();
    const ms = wallLead - this.wallLead;
    if (ms > SLEEP_MS) this.sleep = { noticedAt: performance.now(), ms };
    this.wallLead = wallLead;
  }
}
