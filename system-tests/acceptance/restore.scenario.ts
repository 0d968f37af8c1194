import { PARTS } from "./platforms/platform";
import { expect, test } from "./support/test";

test("a backup brings a show back after the volumes of PostgreSQL, Kafka and the journal are lost", async ({
  site,
  stage,
}) => {
  const { api, board } = stage;
  const backedUp = await stage.records();
  const name = await site.control("backup");
  expect(await site.backups()).toContain(name);
  await stage.expectEditReachesPanel();

  await site.platform.stop(...PARTS);
  await site.platform.loseVolumes();
  await site.platform.start(...PARTS);
  await site.ready();
  expect(await api.shows(), "the data is lost").toEqual([]);

  await site.control("restore", name);
  await site.ready();
  expect(await stage.records()).toEqual(backedUp);
  await expect(stage.panel.tiles, "the open panel forgets what came after the backup").toHaveCount(1);
  await stage.expectReloadedPanelFires();
  await stage.expectEditReachesPanel();
  expect((await api.board(board.id)).items).toHaveLength(2);
});
