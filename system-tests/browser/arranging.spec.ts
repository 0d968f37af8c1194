import { setTimeout as sleep } from "node:timers/promises";
import type { Api } from "../support/api";
import type { Board } from "../support/model";
import { gridPoint, SCREEN } from "./support/tablet";
import { expect, MAIN, test, WALK_IN } from "./support/test";

const WALK_IN_CELLS = { x: -3, y: -1, width: 2, height: 2 };
const MAIN_CELLS = { x: 1, y: -1, width: 2, height: 2 };

/** The saved tiles as "x,y widthxheight", in reading order. */
function saved(api: Api, board: Board) {
  return expect.poll(async () =>
    (await api.board(board.id)).items
      .sort((a, b) => a.y - b.y || a.x - b.x)
      .map(({ x, y, width, height }) => `${x},${y} ${width}x${height}`),
  );
}

test.beforeEach(async ({ tablet, stage }) => {
  await tablet.openBoard(stage.board);
  await tablet.button("Edit").tap();
});

test.afterEach(async ({ desk }) => expect(await desk.take(), "Edit mode sends nothing").toEqual([]));

test("a dragged tile snaps to the grid, may touch another, and snaps back from an overlap", async ({
  tablet,
  api,
  stage,
}) => {
  await tablet.fingers.drag([WALK_IN.at], [gridPoint(0.3, -0.4)]);
  await saved(api, stage.board).toEqual(["-1,-1 2x2", "1,-1 2x2"]);

  await tablet.fingers.press(gridPoint(0, 0));
  await tablet.fingers.slideTo(gridPoint(1, 1));
  const ghostsEdge = () => Promise.all([0.4, 0.5, 0.6, 0.7].map((x) => tablet.paintAt(gridPoint(x, 1.945))));
  await expect.poll(ghostsEdge).toContain("#ff6369");
  await tablet.fingers.lift();
  await expect(tablet.alert).toHaveText("You cannot overlap items.");
  await expect.poll(() => tablet.paintAt(gridPoint(-0.6, -0.6))).toBe("#f76b15");
  await saved(api, stage.board).toEqual(["-1,-1 2x2", "1,-1 2x2"]);
});

test("handles resize a tile, but not over another or below the minimum", async ({ tablet, api, stage }) => {
  await tablet.fingers.tap(WALK_IN.at);
  await tablet.fingers.drag([gridPoint(-3, -1)], [gridPoint(-5.2, -3.9)]);
  await saved(api, stage.board).toEqual(["-5,-4 4x5", "1,-1 2x2"]);
  await tablet.fingers.drag([gridPoint(-1, -1.5)], [gridPoint(2, 3)]);
  await expect(tablet.alert).toHaveText("You cannot overlap items.");
  await tablet.fingers.drag([gridPoint(-1, 1)], [gridPoint(-7, -6)]);
  await expect(tablet.alert).toContainText("at least 1 × 1");
  await tablet.fingers.drag([gridPoint(-1, 1)], [gridPoint(-4, -3)]);
  await saved(api, stage.board).toEqual(["-5,-4 1x1", "1,-1 2x2"]);

  await tablet.button("Stage").tap();
  await tablet.button("Board Settings").tap();
  await tablet.field("Smallest tile").selectOption("2 × 2");
  await tablet.submit("Save");
  await tablet.fingers.drag([gridPoint(-4.5, -3.5)], [gridPoint(-6.5, -3.5)]);
  await tablet.fingers.drag([gridPoint(-6, -3)], [gridPoint(-4, -3)]);
  await expect(tablet.alert).toContainText("at least 2 × 2");
  await saved(api, stage.board).toEqual(["-7,-4 1x1", "1,-1 2x2"]);
});

test("undo and redo cover every kind of edit but no pan, until Edit mode is left", async ({ tablet, api, stage }) => {
  const items = async () => new Set((await api.board(stage.board.id)).items);
  const start = await items();
  await tablet.draw({ x: 4, y: 3, width: 3, height: 1 });
  await tablet.row("Objects", "Main").tap();
  await tablet.fingers.drag([WALK_IN.at], [gridPoint(-5, 0)]);
  await tablet.fingers.drag([gridPoint(-4, 1)], [gridPoint(-3, 2)]);
  await tablet.fingers.tap(gridPoint(-5, 0));
  await tablet.button("Reassign").tap();
  await tablet.row("Objects", "Main").tap();
  await tablet.fingers.tap(MAIN.at);
  await tablet.submit("Remove");
  await saved(api, stage.board).toEqual(["-6,-1 3x3", "4,3 3x1"]);
  const end = await items();
  await tablet.fingers.drag([gridPoint(0, 5), gridPoint(0, 7)], [gridPoint(1, 5), gridPoint(1, 7)]);

  for (let step = 0; step < 5; step++) await tablet.button("Undo").tap();
  await expect(tablet.button("Undo")).toBeDisabled();
  await expect.poll(items).toEqual(start);
  await expect.poll(async () => (await tablet.tile("Main").boundingBox())?.x).toBeCloseTo(gridPoint(2, 0).x, 0);
  for (let step = 0; step < 5; step++) await tablet.button("Redo").tap();
  await expect.poll(items).toEqual(end);

  await tablet.button("Play").tap();
  await tablet.button("Edit").tap();
  await expect(tablet.button("Undo")).toBeDisabled();
});

test("two people edit together, and undo never takes back the other's work", async ({
  tablet,
  secondTablet,
  api,
  stage,
}) => {
  await secondTablet.openBoard(stage.board);
  await secondTablet.button("Edit").tap();
  await Promise.all([
    tablet.fingers.drag([WALK_IN.at], [gridPoint(-2, 4)]),
    secondTablet.fingers.drag([MAIN.at], [gridPoint(6, 0)]),
  ]);
  await tablet.seesTile("Main", { ...MAIN_CELLS, x: 5 });
  await tablet.button("Undo").tap();
  await saved(api, stage.board).toEqual(["-3,-1 2x2", "5,-1 2x2"]);

  await secondTablet.seesTile("Walk-in", WALK_IN_CELLS);
  await tablet.fingers.drag([WALK_IN.at], [MAIN.at]);
  await secondTablet.seesTile("Walk-in", MAIN_CELLS);
  await secondTablet.button("Undo").tap();
  await expect(secondTablet.alert).toContainText("Cannot undo");
  await saved(api, stage.board).toEqual(["1,-1 2x2", "5,-1 2x2"]);
});

test("several tiles are moved, duplicated, removed and pasted on another board, each as one step", async ({
  tablet,
  api,
  show,
  stage,
}) => {
  const spare = await api.createBoard(show.id, "Spare");
  await tablet.button("Select tool").tap();
  await tablet.fingers.drag([gridPoint(-5, -3)], [gridPoint(-2, 0)]);
  await tablet.fingers.tap(MAIN.at);
  await expect(tablet.page.getByRole("toolbar")).toContainText("2 selected");
  await tablet.fingers.drag([MAIN.at], [gridPoint(2, -3)]);
  await tablet.button("Duplicate").tap();
  const four = ["-3,-4 2x2", "1,-4 2x2", "3,-4 2x2", "7,-4 2x2"];
  await saved(api, stage.board).toEqual(four);
  await tablet.button("Copy").tap();
  await tablet.button("Remove").tap();
  await saved(api, stage.board).toEqual(four.slice(0, 2));
  for (const after of [four, four.slice(0, 2), ["-3,-1 2x2", "1,-1 2x2"]]) {
    await tablet.button("Undo").tap();
    await saved(api, stage.board).toEqual(after);
  }

  await tablet.button("Stage").tap();
  await tablet.page.getByRole("link", { name: "Spare" }).tap();
  await expect(tablet.page.getByRole("heading", { name: "Spare" })).toBeVisible();
  await tablet.button("Edit").tap();
  await tablet.button("Paste").tap();
  await saved(api, spare).toEqual(["-3,-1 2x2", "1,-1 2x2"]);
  await tablet.button("Undo").tap();
  await saved(api, spare).toEqual([]);
});

test("a keyboard alone adds, moves, resizes, removes and undoes", async ({ tablet, api, stage }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await tablet.page.keyboard.press(key);
  };
  await expect(tablet.tiles).toHaveCount(2);
  await tablet.button("Edit").focus();
  await press("Tab");
  await expect(tablet.tile("Walk-in")).toBeFocused();
  await press("ArrowUp", "ArrowLeft", "Shift+ArrowDown");
  await saved(api, stage.board).toEqual(["-4,-2 2x3", "1,-1 2x2"]);
  await press("Delete");
  await saved(api, stage.board).toEqual(["1,-1 2x2"]);
  await press("Control+z", "Control+z", "Control+Shift+z", "Control+a", "Escape", "Delete", "n");
  await tablet.page.keyboard.type("main\n");
  await saved(api, stage.board).toEqual(["-4,-2 2x3", "-1,-1 2x2", "1,-1 2x2"]);
  await press("f");
  await expect.poll(async () => (await tablet.tile("Walk-in").boundingBox())?.width).toBe(132);
});

test("a drag near the edge pans the board, and a second finger abandons a drag", async ({ tablet, api, stage }) => {
  await tablet.fingers.press(WALK_IN.at);
  await tablet.fingers.slideTo(gridPoint(-2, 4));
  await tablet.fingers.tap(gridPoint(-2, 4), gridPoint(4, 4));

  await tablet.fingers.press(MAIN.at);
  await tablet.fingers.slideTo({ x: SCREEN.width - 4, y: MAIN.at.y });
  await expect.poll(() => tablet.paintAt(gridPoint(-2, -0.7))).not.toBe("#f76b15");
  await sleep(300);
  await tablet.fingers.lift();
  await saved(api, stage.board).toEqual(["-3,-1 2x2", expect.stringMatching(/^(1[4-9]|[2-9]\d|\d{3}),-1 2x2$/)]);
});
