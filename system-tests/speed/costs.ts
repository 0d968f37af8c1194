import { setTimeout as sleep } from "node:timers/promises";
import { manyObjects, upload } from "../support/files";
import type { Installation } from "../support/installation";
import { type Both, type Comparison, sidesIn } from "./comparison";
import { Footprint } from "./footprint";
import type { Results } from "./results";

const LATER_STARTS = 4;
const IDLE_MS = 30_000;
const IMPORTS = 6;
const IMPORTED_OBJECTS = 10_000;
// Long enough for the other services to take in what was imported.
const AFTER_IMPORT_MS = 6000;

/** Starts and stops each build in turn, with the other one stopped. Leaves both running, and weighs them at rest. */
export async function measureStarts(builds: Both<Installation>, share: number, results: Results): Promise<void> {
  const { "First start": first, "Later start": later, "Memory when idle": memory } = results.costsAgainst;
  for (let round = 0; round <= Math.ceil(LATER_STARTS * share); round++) {
    await inTurn(round, round === 0 ? first : later, async (side) => {
      const since = performance.now();
      const launcher = await builds[side].start("--no-demo");
      const took = performance.now() - since;
      await launcher.signal("SIGTERM");
      return took;
    });
  }
  const launchers = { ours: await builds.ours.start("--no-demo"), other: await builds.other.start("--no-demo") };
  await sleep(IDLE_MS * share);
  await inTurn(0, memory, async (side) => new Footprint(launchers[side].pid).megabytes());
}

export async function timeImports(builds: Both<Installation>, share: number, results: Results): Promise<void> {
  const file = manyObjects(IMPORTED_OBJECTS);
  for (let round = 0; round < IMPORTS * share; round++) {
    await inTurn(round, results.costsAgainst["Importing 10,000 objects"], async (side) => {
      const { api } = builds[side];
      const show = await api.createShow(`Import ${round}`);
      const since = performance.now();
      const answer = await upload(api, `/objects/import?showId=${show.id}`, file);
      const took = performance.now() - since;
      await sleep(AFTER_IMPORT_MS);
      return JSON.parse(answer.text).created === IMPORTED_OBJECTS ? took : Number.NaN;
    });
  }
}

async function inTurn(
  round: number,
  comparison: Comparison,
  measure: (side: keyof Both<unknown>) => Promise<number>,
): Promise<void> {
  const figures = { ours: [] as number[], other: [] as number[] };
  for (const side of sidesIn(round)) figures[side].push(await measure(side));
  comparison.add(figures);
}
