import { randomUUID } from "node:crypto";
import { Fingers } from "./support/fingers";
import { SCREEN, Tablet } from "./support/tablet";
import { expect, MAIN, test } from "./support/test";

test("a wall panel is paired, fires only its own board, and is locked out when revoked", async ({
  tablet,
  browser,
  baseURL,
  api,
  show,
  stage,
  desk,
}) => {
  const name = `Bar <b>${show.name}`;
  await api.createBoard(show.id, "Backstage");
  await tablet.tab("Devices").tap();
  await tablet.button("New Device").tap();
  await tablet.field("Name").fill(name);
  await tablet.field("Show").selectOption(show.name);
  await tablet.field("Stage").tap();
  await tablet.field("Kiosk").selectOption("Stage");
  await tablet.button("Add").tap();
  await expect(tablet.page.getByRole("img", { name: "QR code" })).toBeVisible();
  await expect(tablet.page.getByRole("dialog")).toContainText(`${baseURL}`);
  const code = await tablet.page.getByLabel("Pairing code").innerText();

  const page = await browser.newPage({ viewport: SCREEN, hasTouch: true, isMobile: true, baseURL });
  const panel = new Tablet(page, await Fingers.on(page));
  await page.goto("/");
  await page.getByLabel("Code or token").fill(code.toLowerCase());
  await panel.button("Sign In").tap();
  await expect(panel.tile("Main")).toBeVisible();
  await panel.connected();
  await expect(tablet.page.getByRole("dialog")).toContainText(`${name} has signed in.`);
  await expect(tablet.page.getByLabel("Pairing code")).toHaveCount(0);
  await tablet.submit("Done");
  await expect(page.getByRole("navigation").or(panel.button("Edit"))).toHaveCount(0);
  await panel.tapTile("Main");
  expect(await desk.take(1)).toEqual([MAIN.message]);
  expect(await api.history(show.id)).toMatchObject([{ objectId: stage.main.id, device: { name } }]);
  await panel.button("Stage").tap();
  await expect(page.getByRole("list", { name: "Boards" }).getByRole("link")).toHaveText(["Stage"]);

  await expect(tablet.row("Devices", name)).toContainText("Online");
  await tablet.button(`More for ${name}`).tap();
  await tablet.button("Revoke").tap();
  await tablet.submit("Revoke");
  await expect(page.getByRole("heading", { name: "Sign in to Showboard" })).toBeVisible();
  await page.goto(`/pair?code=${code}`);
  await expect(panel.alert).toContainText("used");
  await page.close();
});

test("locking a show ends editing on every device, while tiles go on firing", async ({
  tablet,
  secondTablet,
  api,
  show,
  stage,
  desk,
}) => {
  await secondTablet.openBoard(stage.board);
  await secondTablet.button("Edit").tap();
  await tablet.page.goto(`/#/shows/${show.id}`);
  await tablet.button("Lock Show").tap();
  await expect(secondTablet.button("Edit")).toHaveCount(0);
  await expect(tablet.button("New Board")).toHaveCount(0);
  await secondTablet.fingers.tap(MAIN.at);
  expect(await desk.take(1)).toEqual([MAIN.message]);
  const answers = await Promise.all([
    api.send("PATCH", `/objects/${stage.main.id}`, { name: "Changed" }),
    api.send("DELETE", `/shows/${show.id}`),
    api.send("DELETE", `/boards/${stage.board.id}`),
    api.send("POST", "/boards", { showId: show.id, name: "More" }),
    api.send("POST", `/boards/${stage.board.id}/edits`, {
      editId: randomUUID(),
      ops: [{ op: "remove", id: randomUUID() }],
    }),
  ]);
  expect(answers.map(({ outcome }) => outcome)).toEqual(Array(5).fill("423 locked"));
  await tablet.button("Unlock Show").tap();
  await expect(secondTablet.button("Edit")).toBeVisible();
  await api.place(stage.board.id, stage.main.id, { y: 5 });
});

test("the page runs under a policy that lets no injected script run", async ({ tablet: { page } }) => {
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        document.body.append(
          Object.assign(document.createElement("script"), { textContent: "document.title = 'ran'" }),
        );
      }),
  );
  expect([blocked, await page.title()]).toEqual(["script-src-elem", "Showboard"]);
});
