import { down, press, typed, up } from "../support/keys";
import type { NewObject, ObjectType } from "../support/model";
import { gridPoint } from "./support/tablet";
import { expect, MAIN, test, WALK_IN } from "./support/test";

test("changing an object changes its tile on another device, and what the tile sends", async ({
  tablet,
  secondTablet,
  stage,
  show,
  desk,
}) => {
  const name = "<b>Interval</b> & bar";
  await secondTablet.openBoard(stage.board);
  await tablet.page.goto(`/#/shows/${show.id}/objects`);
  await tablet.row("Objects", "Walk-in").tap();
  await tablet.field("Number").fill("7");
  await tablet.field("Name").fill(name);
  await tablet.field("Custom colour").fill("#12abcd");
  await tablet.submit("Save");

  await expect(tablet.row("Objects", name)).toContainText("Scene 7");
  await expect(secondTablet.tile(name)).toBeVisible();
  await expect.poll(() => secondTablet.paintAt(gridPoint(-2.8, -0.8))).toBe("#12abcd");
  await secondTablet.fingers.tap(WALK_IN.at);
  expect(await desk.take(1)).toEqual(["/hog/playback/go/1/7 f 1.000000"]);
});

test("a form left open overwrites only the fields it changed", async ({ tablet, api, show, stage }) => {
  await tablet.page.goto(`/#/shows/${show.id}/objects`);
  await tablet.row("Objects", "Main").tap();
  await api.call("PATCH", `/objects/${stage.main.id}`, { number: 16 });
  await tablet.field("Name").fill("");
  await tablet.submit("Save");
  await expect(tablet.row("Objects", "List 16")).toBeVisible();
  expect(await api.call("GET", `/objects/${stage.main.id}`)).toMatchObject({ number: "16", name: "" });
});

test("a refused object stays in its form, with the server's reason", async ({ tablet, api, show }) => {
  const refusal = await api.send("POST", "/objects", { showId: show.id, type: "list", number: "15.2" });
  await tablet.page.goto(`/#/shows/${show.id}/objects`);
  await tablet.button("New Object").tap();
  await tablet.field("Type").selectOption("List");
  await tablet.field("Number").fill("15.2");
  await tablet.button("Add").tap();
  await expect(tablet.alert).toHaveText(`${refusal.problem?.detail}`);

  await tablet.field("Number").fill("15");
  await tablet.submit("Add");
  expect(await api.objects(show.id)).toMatchObject([{ type: "list", number: "15" }]);
});

test("a batch is set up by its members, then by a master", async ({ tablet, api, show, stage, desk }) => {
  const fireBatch = async () => {
    const batch = (await api.objects(show.id)).find(({ type }) => type === "batch");
    await api.tap({ objectId: `${batch?.id}`, objectVersion: batch?.version });
  };
  await tablet.page.goto(`/#/shows/${show.id}/objects`);
  await tablet.button("New Object").tap();
  await tablet.field("Type").selectOption("Batch");
  await tablet.field("Fires").selectOption("Its members");
  for (const { name } of [stage.walkIn, stage.main]) await tablet.page.getByRole("checkbox", { name }).tap();
  await tablet.submit("Add");
  await fireBatch();
  expect(await desk.take(2)).toEqual([WALK_IN.message, MAIN.message]);

  await tablet.row("Objects", "Batch 1").tap();
  await tablet.field("Fires").selectOption("A master");
  await tablet.field("Master").fill("12");
  await tablet.submit("Save");
  await fireBatch();
  expect(await desk.take(2)).toEqual(["/hog/hardware/go/12 f 1.000000", "/hog/hardware/go/12 f 0.000000"]);
});

const playback = (target: string) => [`/hog/playback/go/${target} f 1.000000`];

/** An object of each type, the title it gets for want of a name, and what its tile must send. */
const EVERY_TYPE: Record<ObjectType, [Omit<NewObject, "type">, string, string[]]> = {
  group: [{ number: 1 }, "Group 1", typed("group", "one")],
  intensity: [{ number: 2 }, "Intensity 2", typed("intensity", "two")],
  position: [{ number: "3.5" }, "Position 3.5", typed("position", "three", "period", "five")],
  colour: [{ number: 4 }, "Colour 4", typed("colour", "four")],
  beam: [{ number: 5 }, "Beam 5", typed("beam", "five")],
  effect: [{ number: 6 }, "Effect 6", typed("effect", "six")],
  list: [{ number: 7, cue: "2.5" }, "List 7 cue 2.5", playback("0/7.2.5")],
  scene: [{ number: 8 }, "Scene 8", playback("1/8")],
  batch: [{ number: 9, master: 3 }, "Batch 9", press("go/3")],
  macro: [{ number: 10 }, "Macro 10", playback("2/10")],
  plot: [
    { number: 2 },
    "Plot 2",
    [
      ...press("backspace", "backspace"),
      down("pig"),
      ...press("fixture"),
      up("pig"),
      ...press("two", "enter"),
      up("pig"),
    ],
  ],
};

test("each of the eleven types is found by its filter, placed and fired", async ({ tablet, api, show, desk }) => {
  const cases = Object.entries(EVERY_TYPE);
  await api.createConsole(show.id, desk.settings);
  for (const [type, [object]] of cases) await api.createObject(show.id, { type: type as ObjectType, ...object });
  await tablet.openBoard(await api.createBoard(show.id, "Everything"));
  await tablet.button("Edit").tap();

  for (const [index, [type, [, title]]] of cases.entries()) {
    await tablet.draw({ x: -8 + (index % 4) * 4, y: -5 + Math.floor(index / 4) * 4, width: 2, height: 2 });
    await expect(tablet.picker.getByRole("button", { pressed: true })).toHaveText("All");
    await tablet.picker.getByRole("button", { name: new RegExp(`^${type}$`, "i") }).tap();
    await expect(tablet.picker.getByRole("listitem")).toHaveCount(1);
    await tablet.submit(title);
  }
  await tablet.button("Play").tap();
  expect(await desk.take()).toEqual([]);

  for (const [, [, title, messages]] of cases) {
    await tablet.tapTile(title);
    expect(await desk.take(messages.length), title).toEqual(messages);
  }
});

test("every tile of an object takes its colour, outline and type, and goes when it is deleted", async ({
  tablet,
  secondTablet,
  api,
  stage,
  show,
  desk,
}) => {
  const spare = await api.createBoard(show.id, "Spare");
  await api.place(spare.id, stage.walkIn.id);
  await api.place(stage.board.id, stage.walkIn.id, { x: -3, y: 2 });
  await secondTablet.openBoard(stage.board);
  const faces = () => Promise.all([-0.7, 2.3].map((y) => secondTablet.paintAt(gridPoint(-2, y))));
  await tablet.page.goto(`/#/shows/${show.id}/objects`);

  await tablet.row("Objects", "Walk-in").tap();
  await expect(tablet.page.getByRole("radio")).toHaveCount(8);
  await tablet.field("purple").tap();
  await tablet.submit("Save");
  await expect.poll(faces).toEqual(["#8e4ec6", "#8e4ec6"]);

  await tablet.row("Objects", "Walk-in").tap();
  await tablet.field("Outlined").tap();
  await tablet.field("Type").selectOption("Macro");
  await tablet.field("Name").fill("");
  await tablet.submit("Save");
  await expect(secondTablet.tile("Macro 4")).toHaveCount(2);
  await expect.poll(faces).toEqual(["#1c1325", "#1c1325"]);
  expect(await secondTablet.paintAt(gridPoint(-2, -1 + 3 / 44))).toBe("#8e4ec6");
  await secondTablet.fingers.tap(WALK_IN.at);
  expect(await desk.take(1)).toEqual(playback("2/4"));

  await tablet.row("Objects", "Macro 4").tap();
  await tablet.button("Delete Object").tap();
  await tablet.submit("Delete");
  await expect(secondTablet.tiles).toHaveCount(1);
  await secondTablet.fingers.tap(WALK_IN.at);
  await secondTablet.fingers.tap(MAIN.at);
  expect(await desk.take(1)).toEqual([MAIN.message]);
  await tablet.openBoard(spare);
  await expect(tablet.tiles).toHaveCount(0);
  expect((await api.board(spare.id)).items).toEqual([]);
});

test("a range adds the numbers that are missing and leaves the others alone", async ({ tablet, api, show }) => {
  await api.createObject(show.id, { type: "group", number: 3, name: "Spots", color: "red" });
  await tablet.page.goto(`/#/shows/${show.id}/objects`);
  await tablet.button("New Range").tap();
  await tablet.field("From").fill("30");
  await tablet.field("To").fill("24");
  await tablet.button("Add").tap();
  await expect(tablet.alert).toBeVisible();

  await tablet.field("From").fill("1");
  await tablet.field("blue").tap();
  await expect(tablet.page.getByRole("dialog")).toContainText("Adds 23 objects. Leaves 1");
  await tablet.submit("Add");
  await expect(tablet.row("Objects", "Group")).toHaveCount(24);
  const saved = (await api.objects(show.id)).sort((a, b) => Number(a.number) - Number(b.number));
  expect(saved).toMatchObject(
    Array.from({ length: 24 }, (_, index) => ({ number: `${index + 1}`, color: index === 2 ? "red" : "blue" })),
  );
});

test("deleting a show takes its objects and boards from every device", async ({
  tablet,
  secondTablet,
  api,
  show,
  stage,
}) => {
  await secondTablet.openBoard(stage.board);
  await tablet.button(`More for ${show.name}`).tap();
  await tablet.button("Delete").tap();
  await expect(tablet.page.getByRole("alertdialog")).toBeVisible();
  await tablet.submit("Delete");

  await expect(secondTablet.page.getByText("This show is gone")).toBeVisible();
  for (const path of [`/objects/${stage.main.id}`, `/boards/${stage.board.id}`]) {
    await expect.poll(async () => (await api.send("GET", path)).outcome).toBe("404 not-found");
  }
});
