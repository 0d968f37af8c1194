import { setTimeout as sleep } from "node:timers/promises";
import type { Installation } from "../support/installation";
import type { Comparison } from "./comparison";
import { Stage } from "./stage";
import type { Stopwatch, Subject } from "./stopwatch";

const WARM_UP_TAPS = 4000;
const SETTLE_MS = 15_000;
// 8,000 taps each, which leaves 80 beyond p99.
const ROUNDS = 80;
const TAPS_A_BLOCK = 100;
const PACE_MS = [5, 15] as const;

/** Times taps on two new installations that are up at once and treated alike. `share` scales the counts. */
export async function tapSideBySide(
  builds: { ours: Installation; other: Installation },
  stopwatch: Stopwatch,
  share: number,
  comparison: Comparison,
): Promise<void> {
  const subjects = {
    ours: await setUp("ours", builds.ours, stopwatch),
    other: await setUp("other", builds.other, stopwatch),
  };
  const both = Object.values(subjects);
  for (const subject of both) stopwatch.connect(subject);
  await stopwatch.time(both, 2 * WARM_UP_TAPS * share, [2, 3]);
  await sleep(SETTLE_MS * share);

  for (let round = 0; round < ROUNDS * share; round++) {
    const blocks = { ours: [] as number[], other: [] as number[] };
    // Each goes first in every other round, so that a steady drift favours neither.
    for (const side of round % 2 ? (["other", "ours"] as const) : (["ours", "other"] as const))
      blocks[side] = await stopwatch.time([subjects[side]], TAPS_A_BLOCK, PACE_MS);
    comparison.add(blocks);
  }
  stopwatch.disconnectAll();
}

async function setUp(name: string, installation: Installation, stopwatch: Stopwatch): Promise<Subject> {
  await installation.start("--no-demo");
  const { api } = installation;
  const stage = await Stage.build(api, 500);
  await api.createConsole(stage.showId, { name: "Bench", host: "127.0.0.1", port: stopwatch.consolePort });
  return stage.tapper(name, (await api.addDevice({ role: "operator" })).token);
}
