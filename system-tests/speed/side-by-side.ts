import { setTimeout as sleep } from "node:timers/promises";
import type { Installation } from "../support/installation";
import { type Both, sidesIn } from "./comparison";
import { measureStarts, timeImports } from "./costs";
import { writesOn } from "./edits";
import type { Results, Write } from "./results";
import { Stage } from "./stage";
import type { Stopwatch, Subject } from "./stopwatch";

const WARM_UP_TAPS = 4000;
const SETTLE_MS = 15_000;
// 8,000 taps each, which leaves 80 beyond p99.
const ROUNDS = 80;
const TAPS_A_BLOCK = 100;
const PACE_MS = [5, 15] as const;
const WARM_UP_WRITES = 100;
const WRITES = 200;

/** Measures two new installations that are treated alike. `share` scales the counts. */
export async function measureSideBySide(
  builds: Both<Installation>,
  stopwatch: Stopwatch,
  share: number,
  results: Results,
): Promise<void> {
  await measureStarts(builds, share, results);
  const stages = { ours: await setUp(builds.ours, stopwatch), other: await setUp(builds.other, stopwatch) };
  await timeTaps(stages, stopwatch, share, results);
  await timeWrites(stages, share, results);
  await timeImports(builds, share, results);
}

async function timeTaps(stages: Both<Stage>, stopwatch: Stopwatch, share: number, results: Results): Promise<void> {
  const subjects = { ours: await tapperOn(stages.ours, "ours"), other: await tapperOn(stages.other, "other") };
  const both = Object.values(subjects);
  for (const subject of both) stopwatch.connect(subject);
  await stopwatch.time(both, 2 * WARM_UP_TAPS * share, [2, 3]);
  await sleep(SETTLE_MS * share);

  for (let round = 0; round < ROUNDS * share; round++) {
    const blocks = { ours: [] as number[], other: [] as number[] };
    for (const side of sidesIn(round)) blocks[side] = await stopwatch.time([subjects[side]], TAPS_A_BLOCK, PACE_MS);
    results.against.add(blocks);
  }
  stopwatch.disconnectAll();
}

async function timeWrites(stages: Both<Stage>, share: number, results: Results): Promise<void> {
  const writes = { ours: await writesOn(stages.ours), other: await writesOn(stages.other) };
  for (const [name, comparison] of Object.entries(results.writesAgainst)) {
    for (let round = 0; round < (WARM_UP_WRITES + WRITES) * share; round++) {
      const times = { ours: [] as number[], other: [] as number[] };
      for (const side of sidesIn(round)) {
        // Or one build would still be passing its last write on while the other is timed.
        await sleep(40);
        const since = performance.now();
        const inForce = await writes[side][name as Write](round);
        times[side].push(inForce ? performance.now() - since : Number.NaN);
      }
      if (round >= WARM_UP_WRITES * share) comparison.add(times);
    }
  }
}

async function setUp(installation: Installation, stopwatch: Stopwatch): Promise<Stage> {
  const { api } = installation;
  const stage = await Stage.build(api, 500);
  await api.createConsole(stage.showId, { name: "Bench", host: "127.0.0.1", port: stopwatch.consolePort });
  return stage;
}

async function tapperOn(stage: Stage, name: string): Promise<Subject> {
  return stage.tapper(name, (await stage.api.addDevice({ role: "operator" })).token);
}
