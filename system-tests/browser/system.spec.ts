import { freePort } from "../support/ports";
import { expect, test } from "./support/test";

test("the System page names a console that is not connected, until it is switched off", async ({
  api,
  show,
  tablet,
}) => {
  const settings = { name: "Stage left", host: "127.0.0.1", port: await freePort(), transport: "tcp-slip" } as const;
  const { id } = await api.createConsole(show.id, settings);
  await tablet.tab("System").tap();

  const finding = tablet.row("What is wrong", show.name);
  await expect(finding).toContainText(`“Stage left” of “${show.name}” is not connected`);
  await expect(finding).toContainText("Check its power");
  await expect(tablet.row("Parts", "trigger-service")).toContainText("Running");

  await api.call("PATCH", `/consoles/${id}`, { enabled: false });
  await expect(finding).toHaveCount(0);
});

test("without sync-service the System page asks the front door, and says so when that is gone too", async ({
  tablet,
}) => {
  const { page } = tablet;
  await page.route("**/api/v1/system", (route) => route.fulfill({ status: 503 }));
  await tablet.tab("System").tap();
  await expect(tablet.row("What is wrong", "sync-service is not answering")).toBeVisible();
  await expect(tablet.row("Parts", "trigger-service")).toContainText("Running");

  await page.unrouteAll();
  await page.context().setOffline(true);
  await expect(tablet.row("What is wrong", "cannot be reached")).toBeVisible();
});
