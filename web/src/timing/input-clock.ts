import { BEAT_MS, type Pulse } from "./pulse";

/** When a person pressed and when they let go, by `performance.now()`. In doubt it is too early, never too late. */
export interface Press {
  /** What was on screen then is what they meant. */
  readonly began: number;
  /** A tap's age counts from here. */
  readonly ended: number;
}

/** Browsers round their clocks, so a true stamp can be a little ahead. */
const ROUNDING_MS = 20;
/** No input takes this long to reach a responsive page. */
const ODD_LAG_MS = 500;
/** Inputs that were held up arrive together. Those on another clock arrive apart, and all lag alike. */
const APART_MS = 500;
const ALIKE_MS = 50;

/**
 * Tells when an input was made. Its `timeStamp` says so, except that WebKit has been seen to give 0 for keys, and after
 * sleep to count touches on a clock that has fallen behind the page's. Then the page's pulse has to vouch for it.
 */
export class InputClock {
  private onAnotherClock = false;
  private odd: { lag: number; handledAt: number } | undefined;

  constructor(private readonly pulse: Pulse) {}

  /** Learns from a press or a lift whether stamps are on the page's clock. */
  observe(stamp: number): void {
    if (!stamp) return;
    const handledAt = performance.now();
    const lag = handledAt - stamp;
    if (lag < -ROUNDING_MS) this.onAnotherClock = true;
    else if (this.pulse.stalledSince() !== undefined) this.odd = undefined;
    else if (lag < ODD_LAG_MS) [this.onAnotherClock, this.odd] = [false, undefined];
    else if (!this.odd || Math.abs(lag - this.odd.lag) > ALIKE_MS) this.odd = { lag, handledAt };
    else if (handledAt - this.odd.handledAt > APART_MS) this.onAnotherClock = true;
  }

  /** For a pointer or key event, which the system stamps as it happens. */
  timeOf(stamp: number): number {
    const now = performance.now();
    const usable = stamp > 0 && stamp <= now + ROUNDING_MS && !this.onAnotherClock;
    if (!usable) return this.earliestUnhandled();
    const time = Math.min(stamp, now);
    return time - this.pulse.sleptSince(time);
  }

  /** For an event that the browser may have made up, and stamped, only when the page got to it. */
  timeOfSynthesised(stamp: number): number {
    return Math.min(this.timeOf(stamp), this.earliestUnhandled());
  }

  private earliestUnhandled(): number {
    const time = this.pulse.stalledSince() ?? performance.now();
    // A responsive page can still have been a beat behind when it fell asleep.
    return time - this.pulse.sleptSince(time - BEAT_MS);
  }
}
