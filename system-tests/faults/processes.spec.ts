import { setTimeout as sleep } from "node:timers/promises";
import { health } from "../launcher/checks";
import { expect, test } from "../support/test";
import { Rehearsal } from "./rehearsal";
import { planFaults, Saboteur } from "./saboteur";

const COUNT = Number(process.env.SHOWBOARD_FAULTS ?? 8);
const SEED = Number(process.env.SHOWBOARD_SEED ?? 1);

test(`every promise holds through ${COUNT} faults of seed ${SEED}`, async ({ installation, browser }) => {
  test.setTimeout(300_000 + COUNT * 40_000);
  const saboteur = new Saboteur(installation, await installation.start("--no-demo"));
  const recovery = () => expect.poll(() => health(installation), { intervals: [300] }).toMatchObject({ status: 200 });
  const show = await Rehearsal.begin(installation, browser, SEED);
  try {
    await show.carriesOn("edits", "sent");
    for (const [index, fault] of planFaults(SEED, COUNT).entries()) {
      console.log(
        `${new Date().toISOString()} ${index + 1}: ${fault.kind} ${fault.target}`,
        JSON.stringify(show.tally),
      );
      await saboteur.inflict(fault);
      if (fault.recovers) await recovery().then(() => show.carriesOn("edits", "sent"));
      await sleep(fault.pauseMs);
    }
    await recovery();
    await show.carriesOn("edits", "sent");
    const { violations, unjudged } = await show.end();
    expect(violations.slice(0, 20)).toEqual([]);
    expect(unjudged, "cases that the run never met").toEqual([]);
  } finally {
    await show.close();
  }
});
