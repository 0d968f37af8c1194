import { readFileSync } from "node:fs";
import { Webhook } from "standardwebhooks";
import { Receiver } from "../support/receiver";
import { expect, test } from "./support/test";

test("an admin adds a webhook, reads its log and deletes it", async ({ api, show, stage, tablet: { page } }) => {
  const receiver = await Receiver.open();
  const name = `<script> ${show.name}`;
  await page.goto("/#/webhooks");
  await page.getByRole("button", { name: "New Webhook" }).click();
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Address").fill("video wall");
  await page.getByLabel("Show", { exact: true }).selectOption(show.id);
  await page.getByLabel("Every type").click();
  await page.getByRole("button", { name: "Add", exact: true }).click();
  await expect(page.getByText("url must be")).toBeVisible();
  await page.getByLabel("Address").fill(receiver.url);
  await page.getByRole("button", { name: "Add", exact: true }).click();
  const secret = await page.getByText(/^whsec_/).innerText();
  await page.getByRole("button", { name: "Done" }).click();

  await api.tap({ objectId: stage.walkIn.id });
  const { triggerId } = await api.tap({ objectId: stage.main.id });
  await expect.poll(() => receiver.ids).toEqual([triggerId]);
  for (const { body, headers } of receiver.posts) new Webhook(secret).verify(body, headers as Record<string, string>);
  await page.getByRole("button", { name: `Log of ${name}` }).click();
  await expect(page.getByRole("list", { name: "Deliveries" })).toContainText("The receiver answered 204.");
  await page.getByRole("button", { name: "Done" }).click();

  await page.getByText(name).click();
  await page.getByRole("button", { name: "Delete Webhook" }).click();
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(page.getByText(name)).toHaveCount(0);
  receiver.down();
});

test("the history screen exports what its filters let through", async ({ api, show, stage, tablet: { page } }) => {
  for (const { id } of [stage.walkIn, stage.main]) await api.tap({ objectId: id });
  await page.goto(`/#/shows/${show.id}/history`);
  await page.getByRole("searchbox").fill("walk");
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export CSV" }).click();
  const csv = readFileSync(await (await download).path(), "utf8");
  expect(csv).toContain("Walk-in");
  expect(csv).not.toContain("Main");
});
