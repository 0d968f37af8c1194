import type { Comparison } from "./comparison";
import { Latencies } from "./latencies";
import { PEERS, PROXIED_RELAY } from "./peers";
import { BUSY, type Results, SHOWBOARD, SOAK_STEP_SECONDS } from "./results";

export interface Verdict {
  measure: string;
  result: string;
  target: string;
  met: boolean;
}

const SOAK_STEPS = (20 * 60) / SOAK_STEP_SECONDS;
const FLAT_PERCENT = 3;
const MOST_AGAINST_OTHER_BUILD = 1.1;

export function figure(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2);
}

/** Holds the results against the targets. What was not measured gets no row, and a lost tap or edit fails its row. */
export function verdictsOn(results: Results): Verdict[] {
  const verdicts: Verdict[] = [];
  const under = (measure: string, value: number, limit: number, unit: string, lost = 0) => {
    const result = `${figure(value)}${unit}${lost ? `, ${lost} lost` : ""}`;
    if (Number.isFinite(value) || lost)
      verdicts.push({ measure, result, target: `under ${limit}${unit}`, met: value < limit && lost === 0 });
  };
  const worst = (measure: string, values: number[], limit: number, unit: string) =>
    under(
      `${measure}, worst of ${values.length}`,
      Math.max(...values),
      limit,
      unit,
      values.filter(Number.isNaN).length,
    );
  const taps = (name: string) => results.taps.get(name) ?? new Latencies();
  const ratio = (measure: string, ours: Latencies, other: Latencies, percentile: number, limit: number) =>
    under(`${measure}, p${percentile}`, ours.at(percentile) / other.at(percentile), limit, "x", ours.lost);

  for (const peer of PEERS) {
    for (const percentile of [50, 99]) ratio(`Tap against ${peer}`, taps(SHOWBOARD), taps(peer), percentile, 1);
  }
  ratio("Tap against the proxied relay", taps(SHOWBOARD), taps(PROXIED_RELAY), 50, 2);
  ratio("Tap when busy against idle", taps(BUSY), taps(SHOWBOARD), 99, 5);
  if (!results.against.isEmpty)
    verdicts.push(againstOtherBuild(results.against, 50), againstOtherBuild(results.against, 99));
  const { ours, other } = results.writesAgainst.Renumbering;
  under("Renumbering, longer than on the other build, p50", ours.at(50) - other.at(50), 50, " ms", ours.lost);
  for (const [name, both] of Object.entries({ ...results.writesAgainst, ...results.costsAgainst })) {
    const measure = `${name} against the other build (${figure(both.ours.at(50))} to ${figure(both.other.at(50))})`;
    if (!both.isEmpty) ratio(measure, both.ours, both.other, 50, name === "Memory when idle" ? 1.1 : 1.15);
  }
  worst("First tap after ready", results.firstTaps, 5, " ms");
  under("Edit to another device, p50", results.edits.at(50), 30, " ms", results.edits.lost);
  under("Edit to another device, p99", results.edits.at(99), 100, " ms", results.edits.lost);
  under("Edit to 200 devices when busy, p99", results.busyEdits.at(99), 250, " ms", results.busyEdits.lost);
  ratio("Edit among 50,000 tiles against 500", results.largeBoardEdits, results.smallBoardEdits, 50, 1.5);
  worst("Deleting an object with 1,000 tiles", results.deletions, 500, " ms");
  under("First start, with the demo", results.starts[0] ?? Number.NaN, 20, " s");
  worst("Later start", results.starts.slice(1), 20, " s");
  under("Idle CPU, of one core", results.idlePercent, 3, "%");
  under("Memory when idle", results.idleMegabytes, 1500, " MB");
  under("Memory when busy, highest", Math.max(...results.soak), 1500, " MB");
  if (results.soak.length >= SOAK_STEPS)
    under("Memory growth in the soak's second half", growth(results.soak), FLAT_PERCENT, "%");
  return verdicts;
}

/** A tap that either build lost fails the row, since the two were then not doing the same work. */
function againstOtherBuild(comparison: Comparison, percentile: number): Verdict {
  const ratio = comparison.ratioAt(percentile);
  const interval = comparison.intervalAt(percentile).map(figure).join(" to ");
  const lost = comparison.ours.lost + comparison.other.lost;
  return {
    measure: `Tap against the other build, p${percentile}`,
    result: `${figure(ratio)}x (${interval})${lost ? `, ${lost} lost` : ""}`,
    target: `at most ${MOST_AGAINST_OTHER_BUILD}x`,
    met: ratio <= MOST_AGAINST_OTHER_BUILD && lost === 0,
  };
}

/** Trigger ids are remembered for ten minutes, so only after that can memory be level. */
function growth(samples: number[]): number {
  const mean = (part: number[]) => part.reduce((total, each) => total + each) / part.length;
  const late = samples.slice(samples.length / 2);
  return Math.max(0, (mean(late.slice(-6)) / mean(late.slice(0, 6)) - 1) * 100);
}
