import { setTimeout as sleep } from "node:timers/promises";
import type { Locator } from "@playwright/test";
import type { Desk } from "../support/desk";
import type { Point } from "./support/fingers";
import { Hands, stall } from "./support/stall";
import type { Tablet } from "./support/tablet";
import { expect, MAIN, test, WALK_IN } from "./support/test";

const STALL_MS = 2500;
// Whether a tick or the input is read first after a stall is chance.
const ROUNDS = 3;

async function middleOf(target: Locator): Promise<Point> {
  await expect(target).toBeEnabled();
  await target.hover();
  const box = await target.boundingBox();
  if (!box) throw new Error("It is not on screen.");
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Taps share one ordered socket, so a fresh tap that arrives alone shows that nothing before it was sent. */
async function expectOnlyAFreshTap(tablet: Tablet, desk: Desk): Promise<void> {
  await tablet.connected();
  await tablet.fingers.tap(WALK_IN.at);
  expect(await desk.take(1)).toEqual([WALK_IN.message]);
}

test.beforeEach(async ({ tablet, stage }) => {
  await tablet.openBoard(stage.board);
  // An input with no stamp counts from the page's last beat. Were that before the camera came to rest, it would be
  // refused as "Changed". The page's own timer runs after its next beat.
  await tablet.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 250)));
});

const INPUTS: Record<string, (hands: Hands, tile: Locator) => Promise<unknown>> = {
  "a finger": (hands) => hands.touch(MAIN.at),
  "a mouse": (hands) => hands.click(MAIN.at, "mouse"),
  "a pen": (hands) => hands.click(MAIN.at, "pen"),
  Enter: (hands) => hands.key("Enter"),
  Space: (hands) => hands.key("Space"),
  // Like a screen reader's, this click waits for the page and is stamped only when it gets there.
  "a click with no key or pointer": (_, tile) =>
    tile.page().evaluate(() => (document.activeElement as HTMLElement).click()),
};

for (const [name, input] of Object.entries(INPUTS)) {
  test(`a tap by ${name} is too late if the page was stalled, and fires if it was not`, async ({
    tablet,
    api,
    show,
    desk,
  }) => {
    const hands = await Hands.on(tablet.page);
    const tile = tablet.tile("Main");
    for (let round = 0; round < ROUNDS; round++) {
      await tile.focus();
      await stall(tablet.page, STALL_MS, () => input(hands, tile));
      await expectOnlyAFreshTap(tablet, desk);
      await expect(tile).toHaveAccessibleDescription("Too late");
    }
    const expired = async () => (await api.history(show.id)).filter(({ code }) => code === "expired");
    await expect.poll(expired).toHaveLength(ROUNDS);

    await tablet.page.waitForTimeout(500);
    await tile.focus();
    await input(hands, tile);
    expect(await desk.take(1)).toEqual([MAIN.message]);
  });
}

test("a tap made as a stall ends is fresh, though the ticks read beside it are old", async ({ tablet, desk }) => {
  const hands = await Hands.on(tablet.page);
  for (let round = 0; round < ROUNDS; round++) {
    await stall(tablet.page, STALL_MS, async () => {
      await sleep(STALL_MS - 200);
      await hands.touch(MAIN.at);
    });
    expect(await desk.take(1)).toEqual([MAIN.message]);
  }
});

test("a tap is not sent on a new connection after a stall that lost the old one", async ({
  tablet,
  stage,
  desk,
  wifi,
}) => {
  await tablet.openBoard(stage.board, wifi.origin);
  const hands = await Hands.on(tablet.page);
  await stall(tablet.page, 2 * STALL_MS, () => {
    wifi.cut();
    wifi.restore();
    return hands.touch(MAIN.at);
  });
  await expect(tablet.tile("Main")).toHaveAccessibleDescription("Too late");
  await tablet.page.waitForTimeout(1000);
  await expectOnlyAFreshTap(tablet, desk);
});

test("taps still fire, and stalled ones are still refused, in a browser that stamps no input", async ({
  tablet,
  desk,
}) => {
  await tablet.page.evaluate(() => Object.defineProperty(Event.prototype, "timeStamp", { value: 0 }) && undefined);
  const hands = await Hands.on(tablet.page);
  await stall(tablet.page, STALL_MS, () => hands.touch(MAIN.at));
  await tablet.page.waitForTimeout(1000);
  await expectOnlyAFreshTap(tablet, desk);
  await expect(tablet.tile("Main")).toHaveAccessibleDescription("Too late");
});

test.describe("a tile that asks first", () => {
  test.beforeEach(async ({ tablet, api, stage }) => {
    const { id = "" } = (await api.board(stage.board.id)).items.find(({ x }) => x === 1) ?? {};
    await api.edit(stage.board.id, [{ op: "update", id, confirm: true, height: 3 }]);
    await tablet.seesTile("Main", { x: 1, y: -1, width: 2, height: 3 });
  });

  test("refuses a yes that the page was slow to notice", async ({ tablet, desk }) => {
    const hands = await Hands.on(tablet.page);
    for (let round = 0; round < ROUNDS; round++) {
      await tablet.fingers.tap(MAIN.at);
      const yes = await middleOf(tablet.button("Fire"));
      await stall(tablet.page, STALL_MS, () => hands.touch(yes));
      await expect(tablet.page.locator("dialog")).toHaveCount(0);
      await expectOnlyAFreshTap(tablet, desk);
      await expect(tablet.tile("Main")).toHaveAccessibleDescription("Too late");
    }
  });

  test("takes no press for a yes that began before the button was armed", async ({ tablet, desk }) => {
    const devtools = await tablet.page.context().newCDPSession(tablet.page);
    const beforeItOpened = Date.now() / 1000;
    await tablet.fingers.tap(MAIN.at);
    const click = { ...(await middleOf(tablet.button("Fire"))), button: "left", clickCount: 1 } as const;
    await devtools.send("Input.dispatchMouseEvent", { type: "mousePressed", ...click, timestamp: beforeItOpened });
    await devtools.send("Input.dispatchMouseEvent", { type: "mouseReleased", ...click });
    expect(await desk.take()).toEqual([]);
    await expect(tablet.page.getByRole("alertdialog")).toBeVisible();
    await tablet.submit("Fire");
    expect(await desk.take(1)).toEqual([MAIN.message]);
  });
});

test("a Release All that the page was slow to notice is refused", async ({ tablet, desk }) => {
  const hands = await Hands.on(tablet.page);
  for (let round = 0; round < ROUNDS; round++) {
    await tablet.page.getByRole("button", { name: /^Console:/ }).tap();
    await tablet.button("Release All").tap();
    const yes = await middleOf(tablet.page.getByRole("alertdialog").getByRole("button", { name: "Release All" }));
    await stall(tablet.page, STALL_MS, () => hands.touch(yes));
    await expect(tablet.page.locator("dialog")).toHaveCount(0);
    await expectOnlyAFreshTap(tablet, desk);
    await expect(tablet.alert.last()).toContainText("over a second");
  }
});

test("the Test screen's buttons are refused when the page was slow to notice them", async ({ tablet, show, desk }) => {
  const hands = await Hands.on(tablet.page);
  await tablet.page.goto(`/#/shows/${show.id}/consoles`);
  for (const name of ["Go by Address", "Send Harmless Test"]) {
    await tablet.button("Test Desk").tap();
    await tablet.field("Try list").fill("3");
    const button = await middleOf(tablet.button(name));
    const answered = tablet.page.waitForResponse("**/triggers/test");
    await stall(tablet.page, STALL_MS, () => hands.touch(button));
    await answered;
    expect(await desk.take()).toEqual([]);
    await expect(tablet.alert).toContainText("over a second");
    await tablet.submit("Done");
  }
});
