import type { Api } from "../support/api";
import type { Hog } from "../support/hog";
import { CONSOLE_HOST } from "../support/network";
import { gridPoint, type Tablet } from "./support/tablet";
import { test as base, expect, MAIN, WALK_IN } from "./support/test";

const HEARTBEATS = { 4: "/hog/status/time", 5: "/hog/system/time" };

const chip = (tablet: Tablet) => tablet.page.getByRole("button", { name: /^Console:/ });
const dialog = (tablet: Tablet) => tablet.page.getByRole("dialog");
const choice = (tablet: Tablet, label: string) => dialog(tablet).locator(".trial-choice", { hasText: label });

async function changeConsole(api: Api, showId: string, fields: object): Promise<void> {
  await api.call("PATCH", `/consoles/${(await api.consoles(showId))[0]?.id}`, fields);
}

const test = base.extend<{ hogOf(version: 4 | 5): Promise<Hog> }>({
  /** Puts a Hog that sends its generation's heartbeat in the place of the stage's desk. */
  hogOf: async ({ api, stage, openHog }, use) => {
    let heartbeat: NodeJS.Timeout | undefined;
    await use(async (version) => {
      const hog = await openHog();
      await changeConsole(api, stage.board.showId, hog.settings);
      heartbeat = setInterval(
        () => hog.say({ address: HEARTBEATS[version], args: [{ type: "s", value: "20:00" }] }),
        300,
      );
      return hog;
    });
    clearInterval(heartbeat);
  },
});

/** How many separate strokes of ink cross the foot of the tile "Main". */
function strokesInBar(tablet: Tablet): Promise<number> {
  const [from, to] = [gridPoint(1.2, 1), gridPoint(2.8, 1)];
  return tablet.page.locator(".board > canvas").evaluate(
    (canvas: HTMLCanvasElement, { x, y, width }) => {
      const row = canvas.getContext("2d")?.getImageData(x, y, width, 1).data ?? [];
      const inked = Array.from({ length: width }, (_, at) => Math.abs((row[4 * at + 1] ?? 0) - (row[1] ?? 0)) > 60);
      return inked.filter((isInk, at) => isInk && !inked[at - 1]).length;
    },
    { x: Math.round(from.x), y: from.y - 5, width: Math.round(to.x - from.x) },
  );
}

test.describe("tiles", () => {
  test("on Hog OS 5 have no sign until tapped, and then an assumed one", async ({ tablet, stage, hogOf }) => {
    await tablet.openBoard(stage.board);
    await expect(tablet.tile("Main")).toHaveAccessibleDescription("List 15, unknown");
    const hog = await hogOf(5);
    await expect(tablet.tile("Main")).toHaveAccessibleDescription("List 15");

    await tablet.fingers.tap(MAIN.at);
    expect(await hog.take(1)).toEqual([MAIN.message]);
    await expect(tablet.tile("Main")).toHaveAccessibleDescription("List 15, running, assumed");
    await expect(tablet.tile("Walk-in")).toHaveAccessibleDescription("Scene 4");
    await expect.poll(() => strokesInBar(tablet)).toBe(4);

    await chip(tablet).tap();
    await expect(tablet.row("Playbacks", "Main")).toContainText("Running, assumed");
    await expect(dialog(tablet)).toContainText("Hog OS 5");
    await expect(dialog(tablet)).toContainText("does not report what is running");
  });

  test("on Hog 4 wait for its report of a Go, and assume only a release", async ({ tablet, api, stage, hogOf }) => {
    const hog = await hogOf(4);
    await tablet.openBoard(stage.board);
    await expect(chip(tablet)).toContainText("Heard");
    await tablet.fingers.tap(MAIN.at);
    await hog.take(1);
    await expect(tablet.tile("Main")).toHaveAccessibleDescription("List 15, unknown");

    await hog.say("/hog/playback/go/0/15.32.599998");
    await expect(tablet.tile("Main")).toHaveAccessibleDescription("In cue 32.6, running");
    await expect.poll(() => strokesInBar(tablet)).toBe(1);
    await api.tap({ objectId: stage.main.id, action: "release" });
    await expect(tablet.tile("Main")).toHaveAccessibleDescription("List 15, released, assumed");
  });

  test("lose the sign only where no console of theirs reports", async ({ tablet, api, show, stage }) => {
    await changeConsole(api, show.id, { hogVersion: 5 });
    const simulator = await api.createConsole(show.id, { name: "Four", virtual: true, aimedOnly: true });
    await api.call("PATCH", `/objects/${stage.walkIn.id}`, { consoleIds: [simulator.id] });
    await tablet.openBoard(stage.board);
    await expect(tablet.tile("Main")).toHaveAccessibleDescription("List 15");
    await expect(tablet.tile("Walk-in")).toHaveAccessibleDescription("Scene 4, unknown");
  });
});

test("an on/off tile refuses until it has the drivers, and later goes by the browser's copy of them", async ({
  tablet,
  api,
  stage,
  desk,
}) => {
  const { id = "" } = (await api.board(stage.board.id)).items.find(({ x }) => x === -3) ?? {};
  await api.edit(stage.board.id, [{ op: "update", id, toggle: true }]);
  await api.tap({ objectId: stage.walkIn.id });
  await desk.take(1);
  await tablet.page.route("**/api/v1/drivers", (route) => route.abort());

  const { page } = tablet;
  await page.goto(`/#/shows/${stage.board.showId}/boards/${stage.board.id}`);
  await tablet.tapTile("Walk-in");
  await expect(page.getByText("whether the tile is on or off")).toBeVisible();
  await page.unrouteAll();
  await expect(tablet.tile("Release Walk-in")).toBeVisible();

  await page.route("**/api/v1/drivers", (route) => route.abort());
  await page.reload();
  await expect(tablet.tile("Release Walk-in")).toBeVisible();
  await tablet.tapTile("Release Walk-in");
  expect(await desk.take(1)).toEqual([WALK_IN.message.replace("go", "release")]);
});

test("the drivers are read again on reconnecting, and the forms follow them", async ({ tablet, stage, wifi }) => {
  await tablet.openBoard(stage.board, wifi.origin);
  const served = await tablet.page.evaluate(async () => (await fetch("/api/v1/drivers")).text());
  const upgraded = served.replace("Hog console", "Newer console");
  await tablet.page.route("**/api/v1/drivers", (route) => route.fulfill({ json: JSON.parse(upgraded) }));
  wifi.cut();
  await expect(tablet.connection).toHaveText("Offline");
  wifi.restore();
  await tablet.tab("Consoles").tap();
  await tablet.button("New Console").tap();
  await expect(tablet.field("Kind").getByRole("option").first()).toHaveText("Newer console");
});

test.describe("the console form", () => {
  test.beforeEach(({ tablet, show }) => tablet.page.goto(`/#/shows/${show.id}/consoles`));

  test("suggests a Hog's ports, shows a refusal, and saves its settings", async ({ tablet, api, show, desk }) => {
    await tablet.button("New Console").tap();
    const kinds = tablet.field("Kind").getByRole("option");
    await expect(kinds).toHaveText(["Hog console", "Other OSC equipment", "Simulator"]);
    await expect(tablet.field("Port")).toHaveValue("7001");
    await expect(tablet.field("Feedback port")).toHaveAttribute("placeholder", "Usually 7002");
    // Loopback is Showboard's own machine wherever it runs, so the two ports clash.
    await tablet.field("Host").fill("127.0.0.1");
    await tablet.field("Port").fill(`${desk.port}`);
    await tablet.field("Feedback port").fill(`${desk.port}`);
    await tablet.field("Dialect").selectOption("Number as text");
    await tablet.field("Hog version").selectOption("Hog OS 5");
    await tablet.field("Key gap (ms)").fill("4");
    await tablet.field("Clear command line first").tap();
    await tablet.button("Add").tap();
    await expect(tablet.alert).toContainText(/port/i);

    await tablet.field("Host").fill(CONSOLE_HOST);
    await tablet.field("Feedback port").fill("");
    await tablet.submit("Add");
    const settings = { driver: "hog", dialect: "string", hogVersion: 5, keyGapMs: 4, clearCommandLine: false };
    expect(await api.consoles(show.id)).toMatchObject([settings]);
    await api.tap({ objectId: (await api.createObject(show.id, { type: "list", number: 15 })).id });
    expect(await desk.take(1)).toEqual(['/hog/playback/go/0 s "15"']);

    await tablet.row("Consoles", "Hog 1").tap();
    await tablet.field("Hog version").selectOption("Automatic");
    await tablet.submit("Save");
    expect(await api.consoles(show.id)).toMatchObject([{ ...settings, hogVersion: null }]);
  });

  test("gives other equipment no Hog settings, its backup its kind, and its Test only a monitor", async ({
    tablet,
    api,
    show,
    desk,
  }) => {
    const address = async () => {
      await tablet.field("Host").fill(CONSOLE_HOST);
      await tablet.field("Port").fill(`${desk.port}`);
    };
    await tablet.button("New Console").tap();
    await tablet.field("Kind").selectOption("Other OSC equipment");
    await expect(tablet.field("Dialect")).toHaveCount(0);
    await tablet.field("Name").fill("Sound");
    await address();
    await tablet.submit("Add");
    await expect(tablet.row("Consoles", "Sound")).toBeVisible();

    await tablet.button("New Console").tap();
    await expect(tablet.field("Only objects aimed at it")).toHaveCount(1);
    await tablet.field("Backup for").selectOption("Sound");
    await expect(tablet.field("Only objects aimed at it")).toHaveCount(0);
    await expect(tablet.field("Kind")).toBeDisabled();
    await address();
    await tablet.submit("Add");
    expect(await api.consoles(show.id)).toMatchObject([{ driver: "osc" }, { driver: "osc" }]);

    await tablet.button("Test Sound").tap();
    await expect(tablet.page.getByRole("log", { name: "Monitor" })).toBeVisible();
    await expect(dialog(tablet).getByRole("button")).toHaveText(["Done"]);
  });
});

test("an aim at a deleted console shows on its backup, and outlasts another switch", async ({
  tablet,
  api,
  show,
  stage,
  desk,
  openHog,
}) => {
  const [dead, spare] = [await openHog(), await openHog()];
  const main = await api.createConsole(show.id, { ...dead.settings, name: "Stage left", aimedOnly: true });
  const backup = await api.createConsole(show.id, { ...spare.settings, name: "Spare", backupFor: main.id });
  await api.call("PATCH", `/objects/${stage.main.id}`, { consoleIds: [main.id] });
  await api.call("POST", `/consoles/${backup.id}/switch-over`);
  await api.delete(`/consoles/${main.id}`);
  await expect.poll(async () => JSON.stringify(await api.sync(show.id))).toContain(main.id);

  await tablet.page.goto(`/#/shows/${show.id}/objects`);
  await tablet.row("Objects", "Main").tap();
  await expect(tablet.field("Aim at Spare")).toBeChecked();
  await tablet.field("Aim at Desk").tap();
  await tablet.submit("Save");
  await api.tap({ objectId: stage.main.id });
  expect([await spare.take(1), await desk.take(1)]).toEqual([[MAIN.message], [MAIN.message]]);
});

test.describe("the Test screen", () => {
  async function openTest(tablet: Tablet, showId: string, name = "Hog"): Promise<void> {
    await tablet.page.goto(`/#/shows/${showId}/consoles`);
    await tablet.button(`Test ${name}`).tap();
    await tablet.field("Try list").fill("3");
  }

  test("tells a Hog 4's new report from its old state, and keeps that dialect", async ({
    tablet,
    api,
    show,
    stage,
    hogOf,
  }) => {
    const hog = await hogOf(4);
    await openTest(tablet, show.id);
    await expect(dialog(tablet).getByText("Hog 4", { exact: true })).toBeVisible();
    await expect(dialog(tablet)).toContainText("known to ignore Argument");
    await expect(choice(tablet, "Saved")).toContainText("Number in the address");
    await hog.say("/hog/playback/go/0/3.1");
    await expect(tablet.page.getByRole("log")).toContainText("/hog/playback/go/0/3.1");

    await tablet.button("Go by Argument").tap();
    expect(await hog.take(1)).toEqual(["/hog/playback/go/0 i 3"]);
    await hog.say({ address: "/hog/status/commandline", args: [{ type: "s", value: "Group" }] });
    await expect(tablet.page.getByRole("log")).toContainText("commandline");
    await expect(dialog(tablet)).toContainText("Look at the desk");

    await tablet.button("Go by Text").tap();
    expect(await hog.take(1)).toEqual(['/hog/playback/go/0 s "3"']);
    await hog.say("/hog/playback/go/0/3.2");
    await expect(dialog(tablet)).toContainText("The console reports list 3 running");
    await tablet.button("Keep This Dialect").tap();
    await expect(choice(tablet, "Saved")).toContainText("Number as text");
    await api.tap({ objectId: stage.main.id });
    expect(await hog.take(1)).toEqual(['/hog/playback/go/0 s "15"']);
  });

  test("asks for a look at an OS 5 desk, and shows one of each routine message", async ({ tablet, show, hogOf }) => {
    const hog = await hogOf(5);
    await openTest(tablet, show.id);
    await expect(dialog(tablet).getByText("Hog OS 5", { exact: true })).toBeVisible();
    await tablet.button("Go by Text").tap();
    await expect(dialog(tablet)).toContainText("Look at the desk");
    for (const address of ["/hog/status/led/flash", "/hog/status/led/blind"]) {
      for (let time = 0; time < 3; time++) await hog.say(address);
    }
    const lines = (text: string) => tablet.page.getByRole("log").getByRole("listitem").filter({ hasText: text });
    await expect(lines("led/blind")).toHaveCount(3);
    await expect(lines("led/flash")).toHaveCount(1);
    await expect(lines(HEARTBEATS[5])).toHaveCount(1);
  });

  test("finds that a simulator plays a Hog 4, which ignores an argument and obeys text", async ({
    tablet,
    api,
    show,
  }) => {
    await api.createConsole(show.id, { name: "Virtual", virtual: true });
    await openTest(tablet, show.id, "Virtual");
    await tablet.button("Go by Argument").tap();
    await expect(tablet.page.getByRole("log", { name: "Monitor" })).toContainText("Out/hog/playback/go/0");
    await expect(dialog(tablet)).toContainText("Look at the desk");
    await tablet.button("Go by Text").tap();
    await expect(dialog(tablet)).toContainText("obeys “Number as text”");
  });
});
