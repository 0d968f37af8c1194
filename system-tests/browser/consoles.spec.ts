import { IN_CONTAINERS } from "../support/network";
import { expect, MAIN, test } from "./support/test";

test("the demo's simulator shows a tap beside the board, and later on the console screen", async ({ tablet }) => {
  test.skip(IN_CONTAINERS, "Only the launcher makes the demo show.");
  const received = tablet.page.getByRole("log").getByRole("listitem");
  await tablet.row("Shows", "Demo show").getByRole("link").tap();
  await tablet.row("Boards", "Playback").getByRole("link").tap();
  await tablet.connected();
  await tablet.tapTile("Interval");
  await tablet.button("Simulator").tap();
  await expect(received.last()).toContainText("/hog/playback/go/0/1.24.5");

  await tablet.tab("Consoles").tap();
  await expect(tablet.row("Consoles", "Virtual console")).toContainText("Simulator");
  await expect(received.last()).toContainText("/hog/playback/go/0/1.24.5");
});

test("a second console comes with a warning, and a new simulator shows taps as they come", async ({
  tablet,
  stage,
  desk,
}) => {
  await tablet.openBoard(stage.board);
  await tablet.tab("Consoles").tap();
  await expect(tablet.row("Consoles", "Desk")).toBeVisible();
  await tablet.button("New Console").tap();
  await expect(tablet.field("Enabled")).not.toBeChecked();
  await tablet.field("Enabled").tap();
  await expect(tablet.page.getByRole("note")).toContainText("one Go could advance two cues");
  await tablet.field("Kind").selectOption("Simulator");
  await tablet.submit("Add");

  await tablet.openBoard(stage.board);
  await tablet.button("Simulator").tap();
  await expect.poll(async () => (await tablet.tile("Main").boundingBox())?.x).toBeLessThan(MAIN.at.x - 100);
  await tablet.tapTile("Main");
  await expect(tablet.page.getByRole("log").getByRole("listitem")).toHaveText([/\/hog\/playback\/go\/0\/15\s*1\.0$/]);
  expect(await desk.take(1)).toEqual([MAIN.message]);
});

test("a console's new dialect applies to the next tap", async ({ tablet, show, stage, desk }) => {
  await tablet.page.goto(`/#/shows/${show.id}/consoles`);
  await tablet.row("Consoles", "Desk").tap();
  await tablet.field("Dialect").selectOption("Number as an argument");
  await tablet.submit("Save");
  await tablet.openBoard(stage.board);
  await tablet.fingers.tap(MAIN.at);
  expect(await desk.take(1)).toEqual(["/hog/playback/go/0 i 15"]);
});
