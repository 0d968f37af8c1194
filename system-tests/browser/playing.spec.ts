import { gridPoint } from "./support/tablet";
import { expect, MAIN, test, WALK_IN } from "./support/test";

const ORANGE = "#f76b15";

test.beforeEach(({ tablet, stage }) => tablet.openBoard(stage.board));

test("a hundred touches are a hundred commands", async ({ tablet, desk }) => {
  for (let touch = 0; touch < 100; touch++) await tablet.fingers.tap(MAIN.at);
  await tablet.fingers.tap(WALK_IN.at);
  expect(await desk.take(101)).toEqual([...Array(100).fill(MAIN.message), WALK_IN.message]);
});

test("a tile lights under the finger and fires only when it lifts", async ({ tablet, desk }) => {
  const corner = gridPoint(-1.3, -0.7);
  await expect.poll(() => tablet.paintAt(corner)).toBe(ORANGE);
  await tablet.fingers.press(WALK_IN.at);
  await expect(tablet.tile("Walk-in")).toHaveAttribute("data-state", "pressed");
  await expect.poll(() => tablet.paintAt(corner)).not.toBe(ORANGE);
  expect(await desk.take()).toEqual([]);

  await tablet.fingers.lift();
  expect(await desk.take(1)).toEqual([WALK_IN.message]);
  await expect.poll(() => tablet.paintAt(corner)).toBe(ORANGE);
});

test("two fingers on two tiles fire both", async ({ tablet, desk }) => {
  await tablet.fingers.tap(WALK_IN.at, MAIN.at);
  expect((await desk.take(2)).sort()).toEqual([MAIN.message, WALK_IN.message]);
});

test("a mouse click and the Enter key each fire once", async ({ tablet, desk }) => {
  await tablet.page.mouse.click(MAIN.at.x, MAIN.at.y);
  await tablet.tile("Walk-in").focus();
  await tablet.page.keyboard.down("Enter");
  await tablet.page.keyboard.down("Enter");
  await tablet.page.keyboard.up("Enter");
  await tablet.fingers.tap(MAIN.at);
  expect(await desk.take(3)).toEqual([MAIN.message, WALK_IN.message, MAIN.message]);
});

// Taps share one ordered socket, so a last tap that arrives alone shows that nothing before it was sent.
test.describe("nothing fires", () => {
  test("on a pan that starts on a tile", async ({ tablet, desk }) => {
    await tablet.fingers.drag([WALK_IN.at], [gridPoint(-2, 3)]);
    await expect.poll(() => tablet.tile("Walk-in").boundingBox()).toMatchObject({ ...gridPoint(-3, 2) });
    await tablet.tapTile("Main");
    expect(await desk.take(1)).toEqual([MAIN.message]);
  });

  test("on a pinch that starts on two tiles", async ({ tablet, desk }) => {
    await tablet.fingers.drag([WALK_IN.at, MAIN.at], [gridPoint(-4, 0), gridPoint(4, 0)]);
    const { x, y } = gridPoint(2, -2);
    const doubled = { x: expect.closeTo(x, 0), y: expect.closeTo(y, 0), width: expect.closeTo(176, 0) };
    await expect.poll(() => tablet.tile("Main").boundingBox()).toMatchObject(doubled);
    await tablet.fingers.tap(gridPoint(5.5, 0));
    await tablet.fingers.tap(gridPoint(5.5, 0));
    expect(await desk.take(2)).toEqual([MAIN.message, MAIN.message]);
  });

  test("on a touch that the system cancels", async ({ tablet, desk }) => {
    await tablet.fingers.press(WALK_IN.at);
    await expect(tablet.tile("Walk-in")).toHaveAttribute("data-state", "pressed");
    await tablet.fingers.cancel();
    await expect(tablet.tile("Walk-in")).toHaveAttribute("data-state", "idle");
    await tablet.fingers.tap(MAIN.at);
    expect(await desk.take(1)).toEqual([MAIN.message]);
  });

  test("in Edit mode", async ({ tablet, desk }) => {
    await tablet.button("Edit").tap();
    await tablet.fingers.tap(WALK_IN.at);
    await expect(tablet.button("Reassign")).toBeVisible();
    await tablet.fingers.tap(gridPoint(8, -6));
    await tablet.button("Play").tap();
    await tablet.fingers.tap(MAIN.at);
    expect(await desk.take(1)).toEqual([MAIN.message]);
  });
});

test("a refused tap shows its cause on the tile", async ({ tablet, api, show, desk }) => {
  const [console] = await api.consoles(show.id);
  await api.call("PATCH", `/consoles/${console?.id}`, { enabled: false });
  await tablet.fingers.tap(MAIN.at);
  await expect(tablet.tile("Main")).toHaveAccessibleDescription("No console");
  await expect(tablet.alert).toContainText("Not sent.");
  expect(await desk.take()).toEqual([]);

  await tablet.button("Console: No console").tap();
  await expect(tablet.page.getByRole("dialog")).toContainText("no enabled console");
  await tablet.button("Set Up a Console").tap();
  await expect(tablet.page.getByRole("heading", { name: "Consoles" })).toBeVisible();
});

test("each device keeps its own view, and a new one starts from the last", async ({
  tablet,
  secondTablet,
  api,
  stage,
}) => {
  const mainOn = (device: typeof tablet) => expect.poll(() => device.tile("Main").boundingBox());
  const sharedView = () => expect.poll(async () => (await api.board(stage.board.id)).viewport);

  await tablet.fingers.drag([gridPoint(0, 3)], [gridPoint(5, 3)]);
  await sharedView().toMatchObject({ panX: expect.closeTo(-5) });
  await secondTablet.page.goto(tablet.page.url());
  await mainOn(secondTablet).toMatchObject({ x: expect.closeTo(gridPoint(6, 0).x, 0) });

  await secondTablet.button("Back to origin").tap();
  await sharedView().toMatchObject({ panX: 0 });
  await tablet.page.reload();
  await mainOn(tablet).toMatchObject({ x: expect.closeTo(gridPoint(6, 0).x, 0) });
  await expect(tablet.button("Play")).toHaveAttribute("aria-pressed", "true");
});
