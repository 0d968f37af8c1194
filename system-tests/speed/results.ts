import { Comparison } from "./comparison";
import { Latencies } from "./latencies";

export const SHOWBOARD = "Showboard";
export const BUSY = "Showboard, busy";

export type Write = "Renumbering" | "Moving a tile";

/** All that one run measures. What a shortened run leaves out stays empty. */
export class Results {
  readonly taps = new Map<string, Latencies>();
  readonly against = new Comparison();
  readonly writesAgainst: Record<Write, Comparison> = {
    Renumbering: new Comparison(),
    "Moving a tile": new Comparison(),
  };
  /** Milliseconds, or megabytes. */
  readonly costsAgainst = {
    "First start": new Comparison(),
    "Later start": new Comparison(),
    "Memory when idle": new Comparison(),
    "Importing 10,000 objects": new Comparison(),
  };
  readonly firstEdit = new Latencies();
  readonly edits = new Latencies();
  readonly busyEdits = new Latencies();
  readonly smallBoardEdits = new Latencies();
  readonly largeBoardEdits = new Latencies();
  readonly firstTaps: number[] = [];
  readonly deletions: number[] = [];
  /** Seconds. The first is on a new data folder, and makes the demo show. */
  readonly starts: number[] = [];
  /** Megabytes, every `SOAK_STEP_SECONDS` of the soak. */
  readonly soak: number[] = [];
  idleMegabytes = Number.NaN;
  idlePercent = Number.NaN;

  tapsOf(name: string): Latencies {
    const latencies = this.taps.get(name) ?? new Latencies();
    this.taps.set(name, latencies);
    return latencies;
  }
}

export const SOAK_STEP_SECONDS = 10;
