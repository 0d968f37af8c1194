import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { inCheckout } from "../support/checkout";
import { Installation } from "../support/installation";
import { Peers } from "./peers";
import { writeReport } from "./report";
import { Run } from "./run";
import { Stopwatch } from "./stopwatch";

const PARTS = ["starts", "idle", "taps", "edits", "boards", "busy"] as const;

function refuse(reason: string): never {
  console.error(`showboard: ${reason}`);
  process.exit(2);
}

function readOptions(): { quick?: boolean; only?: string; out?: string } {
  try {
    return parseArgs({ options: { quick: { type: "boolean" }, only: { type: "string" }, out: { type: "string" } } })
      .values;
  } catch (mistake) {
    refuse(`${(mistake as Error).message}. See './showboard help'.`);
  }
}

const { quick, only = PARTS.join(), out = inCheckout(".build/bench") } = readOptions();
const unknown = only.split(",").find((name) => !PARTS.some((part) => part === name));
if (unknown !== undefined) refuse(`--only takes some of ${PARTS.join(",")}, not '${unknown}'.`);
// QLC+ listens and sends on every interface that it finds.
if (Object.keys(networkInterfaces()).join() !== "lo")
  refuse("Run this through './showboard bench', which keeps it to loopback.");

const installation = await Installation.create();
const stopwatch = await Stopwatch.start();
const peers = new Peers(installation.scratch, stopwatch.consolePort);
const run = new Run(installation, stopwatch, peers, quick ? 0.25 : 1);
let ending: Promise<void> | undefined;
const end = () => {
  peers.stop();
  stopwatch.stop();
  ending ??= installation.dispose(join(out, "logs"));
  return ending;
};
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => end().then(() => process.exit(130)));
try {
  await run.setUp();
  for (const part of PARTS.filter((name) => only.split(",").includes(name))) {
    console.log(`Measuring: ${part}`);
    await run[part](quick ? 0.5 : 20);
  }
} finally {
  await end();
}
console.log(`\n${writeReport(run.results, out)}\nThe report and its plot are in ${out}`);
