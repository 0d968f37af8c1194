import { setTimeout as sleep } from "node:timers/promises";
import { gridPoint } from "../browser/support/tablet";
import { SERVICES } from "../support/installation";
import { OPTIONS } from "./options";
import { STORES } from "./platforms/platform";
import { expect, test } from "./support/test";

const SPOKEN = { postgres: "PostgreSQL", kafka: "Kafka" };
/** Longer than the probes take to remove a pod from its Service and to restart it, and than a start takes to fail. */
const OUTAGE_MS = 60_000;

for (const store of STORES) {
  test(`with ${SPOKEN[store]} down, the client loads and names it, a reloaded panel fires, and no service restarts`, async ({
    site,
    stage,
    openTablet,
  }) => {
    const before = await site.lives(SERVICES);
    await site.platform.stop(store);
    await sleep(OUTAGE_MS);

    await stage.expectReloadedPanelFires();
    const admin = await openTablet(await site.control("sign-in"));
    await admin.tab("System").tap();
    await expect(admin.row("What is wrong", `${SPOKEN[store]} is not answering`)).toBeVisible();
    await expect(admin.row("Parts", "trigger-service")).toContainText("Running");

    await site.platform.start(store);
    await site.ready();
    await expect(admin.row("What is wrong", SPOKEN[store])).toHaveCount(0);
    await stage.expectEditReachesPanel();
    expect(await stage.api.history(stage.board.showId), "the tap of the outage is recorded").toHaveLength(3);
    expect(await site.lives(SERVICES)).toEqual(before);
  });
}

test("services that start before their database wait for it, and a panel fires meanwhile", async ({ site, stage }) => {
  await site.platform.stop("postgres", ...SERVICES);
  await site.platform.start(...SERVICES);
  await expect.poll(() => site.lives(SERVICES)).toHaveLength(SERVICES.length);
  const started = (await site.lives(SERVICES)).map((life) => ({ ...life, restarts: 0 }));
  await sleep(OUTAGE_MS);
  expect(await site.lives(SERVICES)).toEqual(started);
  await stage.expectReloadedPanelFires();

  await site.platform.start("postgres");
  await site.ready();
  await stage.expectEditReachesPanel();
  expect(await site.lives(SERVICES)).toEqual(started);
});

// An Ingress answers for the gateway meanwhile, and its refusal must not be taken for Showboard's.
test("an edit made while the gateway is down waits, and is saved when it is back", async ({
  site,
  stage,
  openTablet,
}) => {
  const editor = await openTablet(await site.control("sign-in"));
  await editor.openBoard(stage.board, OPTIONS.url);
  await editor.button("Edit").tap();
  await site.platform.stop("gateway");
  await editor.fingers.drag([gridPoint(1, 1)], [gridPoint(1, 4)]);
  await sleep(10_000);
  await expect(editor.connection).toHaveText("Offline · 1 edit waiting");

  await site.platform.start("gateway");
  await site.ready();
  await editor.connected();
  expect((await stage.api.board(stage.board.id)).items).toMatchObject([{ x: 0, y: 3 }]);
});
