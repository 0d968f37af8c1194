import { CONSOLE_HOST } from "../support/network";
import { gridPoint } from "./support/tablet";
import { expect, test } from "./support/test";

const GROUND = "#09090b";
const PURPLE = "#8e4ec6";

test("a tile drawn in one browser fires the console once, and a second browser follows along", async ({
  tablet,
  secondTablet,
  desk,
}) => {
  const { page, fingers } = tablet;
  expect(await page.evaluate(() => window.isSecureContext)).toBe(false);

  await test.step("create a show", async () => {
    await tablet.button("New Show").tap();
    await tablet.field("Name").fill("Opening night");
    await tablet.submit("Create");
  });

  await test.step("add the console", async () => {
    await tablet.tab("Consoles").tap();
    await tablet.button("New Console").tap();
    await tablet.field("Host").fill(CONSOLE_HOST);
    await tablet.field("Port").fill(`${desk.port}`);
    await tablet.submit("Add");
  });

  await test.step("add an object", async () => {
    await tablet.tab("Objects").tap();
    await tablet.button("New Object").tap();
    await tablet.field("Type").selectOption("List");
    await tablet.field("Number").fill("15");
    await tablet.field("Cue").fill("2");
    await tablet.field("Name").fill("Overture");
    await tablet.field("purple").tap();
    await tablet.submit("Add");
  });

  await test.step("create a board, and open its link in the second browser", async () => {
    await tablet.tab("Boards").tap();
    await tablet.button("New Board").tap();
    await expect(tablet.field("Name")).toHaveValue("Board 1");
    await tablet.submit("Create");
    await expect(tablet.button("Edit")).toHaveAttribute("aria-pressed", "true");
    await secondTablet.page.goto(page.url());
    await expect(secondTablet.page.getByText("Nothing to tap yet")).toBeVisible();
  });

  await test.step("draw a tile, which the second browser sees appear", async () => {
    await fingers.drag([gridPoint(-2.2, -1.1)], [gridPoint(0.8, 1.3)]);
    await page.getByRole("dialog").getByRole("button", { name: "Overture" }).tap();
    await expect(secondTablet.tile("Overture")).toBeVisible();
    expect(await secondTablet.tile("Overture").boundingBox()).toEqual({ ...gridPoint(-2, -1), width: 132, height: 88 });
    await expect.poll(() => secondTablet.paintAt(gridPoint(0.7, -0.7))).toBe(PURPLE);
  });

  await test.step("switch to Play and tap it", async () => {
    await tablet.button("Play").tap();
    expect(await desk.take()).toEqual([]);
    await tablet.tapTile("Overture");
    expect(await desk.take(1)).toEqual(["/hog/playback/go/0/15.2 f 1.000000"]);
  });

  await test.step("delete the object, and the second browser sees its tile vanish", async () => {
    await tablet.tab("Objects").tap();
    await tablet.row("Objects", "Overture").tap();
    await tablet.button("Delete Object").tap();
    await tablet.submit("Delete");
    await expect(secondTablet.tiles).toHaveCount(0);
    await expect(secondTablet.page.getByText("Nothing to tap yet")).toBeVisible();
    await expect.poll(() => secondTablet.paintAt(gridPoint(0.7, -0.7))).toBe(GROUND);
  });

  await test.step("delete the show, and the second browser is told", async () => {
    await page.getByRole("link", { name: "back to shows" }).tap();
    await tablet.button("More for Opening night").tap();
    await tablet.button("Delete").tap();
    await tablet.submit("Delete");
    await expect(secondTablet.page.getByText("This show is gone")).toBeVisible();
  });

  expect(await desk.take()).toEqual([]);
});
