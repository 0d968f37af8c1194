import { expect, test } from "./support/test";

test("removing the application and installing it again keeps its data, backups and secrets", async ({
  site,
  stage,
}) => {
  const name = await site.control("backup");
  const before = await stage.records();
  const { clock } = await stage.api.sync(stage.board.showId);

  await site.platform.remove();
  await expect.poll(() => site.platform.instances(), { timeout: 180_000 }).toEqual([]);
  await site.install();

  // The token and the panel's cookie are signed with the old key, and a clock holds only within its epoch.
  expect(await stage.records()).toEqual(before);
  expect(await stage.api.call("GET", `/sync/shows/${stage.board.showId}?since=${clock}`)).toMatchObject({
    full: false,
  });
  expect(await site.backups()).toContain(name);
  await stage.expectReloadedPanelFires();
  await stage.expectEditReachesPanel();
});
