import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import type { Latencies } from "./latencies";
import { plot } from "./plot";
import type { Results } from "./results";
import { HAS_PRIORITY } from "./stopwatch";
import { figure, verdictsOn } from "./verdicts";

/** Writes report.md, its plot, and each distribution in full. Gives the report. */
export function writeReport(results: Results, folder: string): string {
  const distributions: [string, Latencies][] = [
    ...[...results.taps].map(([name, latencies]): [string, Latencies] => [`Tap: ${name}`, latencies]),
    ["Tap side by side: this build", results.against.ours],
    ["Tap side by side: the other build", results.against.other],
    ...Object.entries(results.writesAgainst).flatMap(([name, { ours, other }]): [string, Latencies][] => [
      [`${name} side by side: this build`, ours],
      [`${name} side by side: the other build`, other],
    ]),
    ["Edit: the first after a start", results.firstEdit],
    ["Edit: one other device", results.edits],
    ["Edit: 200 devices, busy", results.busyEdits],
    ["Edit: 500 tiles", results.smallBoardEdits],
    ["Edit: 50,000 tiles", results.largeBoardEdits],
  ];
  const measured = distributions.filter(([, { count, lost }]) => count + lost > 0);
  const report = [
    `${cpus().length} cores of ${cpus()[0]?.model}, Node.js ${process.versions.node}. Every subject had ${HAS_PRIORITY ? "real-time" : "ordinary"} priority.\n`,
    table(
      ["Measure", "Result", "Target", "Met"],
      verdictsOn(results).map(({ measure, result, target, met }) => [measure, result, target, met ? "yes" : "**no**"]),
    ),
    table(
      ["Milliseconds", "p50", "p90", "p99", "p99.9", "Longest", "Count", "Lost"],
      measured.map(([name, each]) => [
        name,
        ...[50, 90, 99, 99.9, 100].map((percentile) => figure(each.at(percentile))),
        each.count.toLocaleString("en"),
        `${each.lost}`,
      ]),
    ),
  ].join("\n");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "report.md"), `${report}\n![Tap latency and memory](speed.svg)\n`);
  writeFileSync(join(folder, "speed.svg"), plot(results));
  for (const [name, latencies] of measured) {
    writeFileSync(join(folder, `${name.toLowerCase().replace(/\W+/g, "-")}.hgrm`), latencies.distribution());
  }
  return report;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}
