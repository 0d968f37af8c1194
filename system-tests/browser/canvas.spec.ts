import { setTimeout as sleep } from "node:timers/promises";
import { gridPoint, SCREEN, type Tablet } from "./support/tablet";
import { expect, MAIN, test, WALK_IN } from "./support/test";

const GROUND = "#09090b";
const DOT = "#50505a";

test.beforeEach(({ tablet, stage }) => tablet.openBoard(stage.board));

const mainOn = (tablet: Tablet) => expect.poll(() => tablet.tile("Main").boundingBox());

test("the board fills the screen, and its dots show only in Edit mode, scale and can be hidden", async ({ tablet }) => {
  const corner = (x: number) => expect.poll(() => tablet.paintAt(gridPoint(x, 4)));
  expect(await tablet.page.locator(".board > canvas").boundingBox()).toEqual({ x: 0, y: 0, ...SCREEN });
  await expect(tablet.page.getByRole("heading", { name: "Stage" })).toBeVisible();
  await corner(5).toBe(GROUND);
  await tablet.button("Edit").tap();
  await corner(5).toBe(DOT);
  await corner(5.5).toBe(GROUND);
  await tablet.fingers.drag([gridPoint(0, -2), gridPoint(0, 2)], [gridPoint(0, -4), gridPoint(0, 4)]);
  await corner(5).toBe(GROUND);
  await corner(6).not.toBe(GROUND);
  await tablet.button("Grid").tap();
  await corner(6).toBe(GROUND);
});

test("a flick glides on, and Fit all and Back to origin find the tiles from anywhere", async ({
  tablet,
  api,
  stage,
}) => {
  await tablet.fingers.flick(gridPoint(-6, 4), gridPoint(-3, 4), 60);
  await expect.poll(async () => (await api.board(stage.board.id)).viewport?.panX).toBeLessThan(-10);
  for (let pinch = 0; pinch < 5; pinch++) {
    await tablet.fingers.drag([gridPoint(-12, 5), gridPoint(12, 5)], [gridPoint(-1, 5), gridPoint(1, 5)]);
  }
  await expect.poll(async () => (await api.board(stage.board.id)).viewport?.zoom).toBeLessThan(1e-5);
  await tablet.button("Fit all").tap();
  await mainOn(tablet).toMatchObject({ width: 132 });
  await tablet.button("Back to origin").tap();
  await mainOn(tablet).toMatchObject({ ...gridPoint(1, -1), width: 88 });
});

test("the wheel pans and zooms, and the space bar and middle button pan in Edit mode", async ({ tablet, desk }) => {
  const { mouse, keyboard } = tablet.page;
  const dragRight = async (button: "left" | "middle") => {
    await mouse.move(300, 600);
    await mouse.down({ button });
    await mouse.move(344, 600, { steps: 3 });
    await mouse.up({ button });
  };
  await tablet.tile("Main").focus();
  await keyboard.down("Space");
  await dragRight("left");
  await keyboard.up("Space");
  await tablet.button("Edit").click();
  await keyboard.down("Space");
  await dragRight("left");
  await keyboard.up("Space");
  await dragRight("middle");
  await mouse.wheel(44, 88);
  await mainOn(tablet).toMatchObject({
    x: expect.closeTo(gridPoint(3, 0).x, 0),
    y: expect.closeTo(gridPoint(0, -3).y, 0),
  });
  await keyboard.down("Control");
  await mouse.wheel(0, -100);
  await expect.poll(async () => (await tablet.tile("Main").boundingBox())?.width).toBeGreaterThan(100);
  expect(await desk.take()).toEqual([]);
});

test("Play mode has no edit control, and a long press only fires as it lifts", async ({ tablet, desk }) => {
  await expect(tablet.page.getByRole("button", { name: /Undo|Grid|tool/ })).toHaveCount(0);
  await tablet.fingers.press(MAIN.at);
  await sleep(1300);
  await expect(tablet.page.getByRole("dialog")).toHaveCount(0);
  expect(await desk.take()).toEqual([]);
  await tablet.fingers.lift();
  expect(await desk.take(1)).toEqual([MAIN.message]);
  expect(await tablet.page.evaluate(() => `${getSelection()}`)).toBe("");
});

test("a press that slides off, or is under way as the page hides, fires nothing and does not stick", async ({
  tablet,
  desk,
}) => {
  await tablet.fingers.press(WALK_IN.at);
  await tablet.fingers.slideTo(gridPoint(-2, 3));
  await tablet.fingers.slideTo(WALK_IN.at);
  await sleep(110);
  await tablet.fingers.lift();
  await tablet.fingers.press(WALK_IN.at);
  await expect(tablet.tile("Walk-in")).toHaveAttribute("data-state", "pressed");
  // Headless Chromium never hides a page, so the event is raised by hand.
  await tablet.page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(tablet.tile("Walk-in")).toHaveAttribute("data-state", "idle");
  await tablet.fingers.lift();
  await tablet.fingers.tap(MAIN.at);
  expect(await desk.take(1)).toEqual([MAIN.message]);
});

test("the touch that opens a board or switches to Play does not fire the tile beneath it", async ({
  tablet,
  api,
  show,
  stage,
  desk,
}) => {
  const wall = await api.createBoard(show.id, "Wall");
  await api.place(wall.id, stage.walkIn.id, { x: -50, y: -50, width: 100, height: 100 });
  await api.call("PUT", `/boards/${wall.id}/viewport`, { panX: 0, panY: 0, zoom: 1 });
  await tablet.tab("Boards").tap();
  await tablet.row("Boards", "Wall").getByRole("link").tap();
  await tablet.button("Edit").tap();
  await tablet.button("Play").tap();
  await tablet.button("Wall").tap();
  await tablet.fingers.tap(gridPoint(5, 5));
  await tablet.button("Wall").tap();
  await tablet.page.getByRole("link", { name: "Stage" }).tap();
  await expect(tablet.tile("Main")).toBeVisible();
  await tablet.fingers.tap(MAIN.at);
  expect(await desk.take(1)).toEqual([MAIN.message]);
});
