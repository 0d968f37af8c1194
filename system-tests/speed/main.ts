import { existsSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { inCheckout } from "../support/checkout";
import { Installation } from "../support/installation";
import { Peers } from "./peers";
import { writeReport } from "./report";
import { Results } from "./results";
import { Run } from "./run";
import { measureSideBySide } from "./side-by-side";
import { Stopwatch } from "./stopwatch";

const PARTS = ["starts", "idle", "taps", "edits", "boards", "busy"] as const;
const AGAINST = "against";

function refuse(reason: string): never {
  console.error(`showboard: ${reason}`);
  process.exit(2);
}

function readOptions(): { quick?: boolean; only?: string; out?: string; against?: string } {
  const text = { type: "string" } as const;
  try {
    return parseArgs({ options: { quick: { type: "boolean" }, only: text, out: text, against: text } }).values;
  } catch (mistake) {
    refuse(`${(mistake as Error).message}. See './showboard help'.`);
  }
}

const { quick, only, out = inCheckout(".build/bench"), against } = readOptions();
const chosen = only?.split(",") ?? [...PARTS, ...(against ? [AGAINST] : [])];
const unknown = chosen.find((name) => ![...PARTS, AGAINST].includes(name));
if (unknown !== undefined) refuse(`--only takes some of ${[...PARTS, AGAINST].join(",")}, not '${unknown}'.`);
if (chosen.includes(AGAINST) !== Boolean(against)) refuse("The part 'against' and --against DIR need each other.");
const otherScript = against && resolve(against, "showboard");
if (otherScript && !existsSync(otherScript)) refuse(`${against} is not a checkout or an unpacked release.`);
// QLC+ listens and sends on every interface that it finds.
if (Object.keys(networkInterfaces()).join() !== "lo")
  refuse("Run this through './showboard bench', which keeps it to loopback.");

const share = quick ? 0.25 : 1;
const results = new Results();
const stopwatch = await Stopwatch.start();
const cleanUps: (() => unknown)[] = [];
let cleaning: Promise<unknown> = Promise.resolve();

/** Stops all that has been started so far, and waits for what an earlier call is still stopping. */
function cleanUp(): Promise<unknown> {
  cleaning = Promise.all([cleaning, ...cleanUps.splice(0).map((each) => each())]);
  return cleaning;
}

function end(): Promise<unknown> {
  stopwatch.stop();
  return cleanUp();
}

async function install(logs: string, script?: string): Promise<Installation> {
  const installation = await Installation.create();
  installation.options = { script };
  cleanUps.push(() => installation.dispose(join(out, logs)));
  return installation;
}

for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => end().then(() => process.exit(130)));
try {
  const parts = PARTS.filter((name) => chosen.includes(name));
  if (parts.length > 0) {
    const installation = await install("logs");
    const peers = new Peers(installation.scratch, stopwatch.consolePort);
    cleanUps.unshift(() => peers.stop());
    const run = new Run(installation, stopwatch, peers, share, results);
    await run.setUp();
    for (const part of parts) {
      console.log(`Measuring: ${part}`);
      await run[part](quick ? 0.5 : 20);
    }
    await cleanUp();
  }
  if (otherScript) {
    console.log(`Measuring: ${AGAINST}`);
    // Both are new, since the installation above has had its compiler warmed and its history filled.
    const builds = { ours: await install("logs-this-build"), other: await install("logs-other-build", otherScript) };
    await measureSideBySide(builds, stopwatch, share, results);
  }
} finally {
  await end();
}
console.log(`\n${writeReport(results, out)}\nThe report and its plot are in ${out}`);
