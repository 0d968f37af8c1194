import type { Tablet } from "./support/tablet";
import { expect, MAIN, test, WALK_IN } from "./support/test";

const chip = (tablet: Tablet) => tablet.page.getByRole("button", { name: /^Console:/ });

test("every device shows what the console reports, and after a silence that it does not know", async ({
  tablet,
  api,
  show,
  stage,
  openHog,
}) => {
  const hog = await openHog();
  await tablet.openBoard(stage.board);
  await expect(chip(tablet)).toContainText("Send only");
  await api.call("PATCH", `/consoles/${(await api.consoles(show.id))[0]?.id}`, hog.settings);
  await expect(chip(tablet)).toContainText("Not heard from");
  await expect(tablet.tile("Main")).toHaveAccessibleDescription("List 15, unknown");

  hog.beat();
  await hog.say("/hog/playback/go/0/15.2.5");
  await hog.say({ address: "/hog/status/commandline", args: [{ type: "s", value: "Record <b>" }] });
  await expect(chip(tablet)).toContainText("Heard");
  await expect(tablet.tile("Main")).toHaveAccessibleDescription("In cue 2.5, running");
  await expect(tablet.page.getByLabel("Command line")).toHaveText("Record <b>");

  hog.beat(false);
  await expect(chip(tablet)).toContainText("Not heard from");
  await expect(tablet.tile("Main")).toHaveAccessibleDescription("List 15, unknown");
  await expect(tablet.page.getByLabel("Command line")).toHaveCount(0);
});

test("an on/off tile shows its next action on every device, sends just that, and flashes on the others", async ({
  tablet,
  secondTablet,
  stage,
  desk,
}) => {
  await tablet.openBoard(stage.board);
  await secondTablet.openBoard(stage.board);
  await tablet.button("Edit").tap();
  await tablet.fingers.tap(WALK_IN.at);
  await tablet.button("Action").tap();
  await expect(tablet.field("A tap sends").getByRole("option")).toHaveText([
    "Go",
    "Release",
    "Halt",
    "Resume",
    "On/off",
  ]);
  await tablet.field("A tap sends").selectOption("On/off");
  await tablet.submit("Save");
  await tablet.button("Play").tap();
  await expect(secondTablet.tile("Go Walk-in")).toBeVisible();

  const flashed = secondTablet.page.waitForFunction(() => document.querySelector("[data-state=elsewhere]"));
  await tablet.fingers.tap(WALK_IN.at);
  await flashed;
  await expect(secondTablet.tile("Release Walk-in")).toBeVisible();
  await expect(tablet.tile("Release Walk-in")).toBeVisible();
  await secondTablet.fingers.tap(WALK_IN.at);
  await expect(tablet.tile("Go Walk-in")).toBeVisible();
  expect(await desk.take(2)).toEqual([WALK_IN.message, WALK_IN.message.replace("go", "release")]);
});

test("a marked tile and Release All fire only after a yes, and both are in the history", async ({
  tablet,
  api,
  stage,
  desk,
}) => {
  const { id = "" } = (await api.board(stage.board.id)).items.find(({ x }) => x === 1) ?? {};
  await api.edit(stage.board.id, [{ op: "update", id, confirm: true }]);
  await expect.poll(async () => JSON.stringify(await api.sync(stage.board.showId))).toContain('"confirm":true');
  await tablet.openBoard(stage.board);
  for (const answer of ["Cancel", "Fire"]) {
    await tablet.fingers.tap(MAIN.at);
    await tablet.submit(answer);
  }
  expect(await desk.take(1)).toEqual([MAIN.message]);
  for (const answer of ["Cancel", "Release All"]) {
    await chip(tablet).tap();
    await tablet.button("Release All").tap();
    await expect(tablet.page.getByRole("alertdialog")).toBeVisible();
    await tablet.submit(answer);
  }
  expect(await desk.take(5)).toHaveLength(5);

  await tablet.tab("History").tap();
  await expect(tablet.row("History", "Admin")).toHaveText([/Release All.*Sent/, /Go Main.*Sent/]);
  await tablet.page.getByRole("searchbox").fill("main");
  await expect(tablet.row("History", "Admin")).toHaveCount(1);
  await tablet.page.getByLabel("Outcome", { exact: true }).selectOption("Refused");
  await expect(tablet.page.getByText("No taps here")).toBeVisible();
  await tablet.button("Keep For").tap();
  await tablet.field("Days").fill("45");
  await tablet.submit("Save");
  expect(await api.call("GET", "/triggers/retention")).toEqual({ days: 45 });
});

test("a console is tested, given its dialect and switched to its backup from its screen", async ({
  tablet,
  api,
  show,
  stage,
  desk,
  openHog,
}) => {
  const backup = await openHog();
  await api.createConsole(show.id, { ...backup.settings, backupFor: (await api.consoles(show.id))[0]?.id });
  await tablet.page.goto(`/#/shows/${show.id}/consoles`);
  await tablet.button("Test Desk").tap();
  await tablet.button("Send Harmless Test").tap();
  await expect(tablet.page.getByRole("log")).toContainText("Out/hog/hardware/pig");
  await tablet.field("Try list").fill("3");
  await tablet.button("Go by Argument").tap();
  await tablet.button("Keep This Dialect").tap();
  await expect(tablet.page.getByText("The dialect is saved.")).toBeVisible();
  await tablet.submit("Done");
  await api.tap({ objectId: stage.main.id });
  expect(await desk.take(3)).toEqual([
    "/hog/hardware/pig f 0.000000",
    "/hog/playback/go/0 i 3",
    "/hog/playback/go/0 i 15",
  ]);

  await tablet.button("Switch Over").tap();
  await tablet.submit("Switch");
  await expect(tablet.row("Consoles", "Desk")).toContainText("Disabled");
  await api.tap({ objectId: stage.main.id });
  expect([await backup.take(1), await desk.take()]).toEqual([[MAIN.message], []]);
});

test("an object is given its own typed messages in its form", async ({ tablet, show, stage, desk }) => {
  await tablet.page.goto(`/#/shows/${show.id}/objects`);
  await tablet.row("Objects", "Main").tap();
  await tablet.field("Sends").selectOption("Its own OSC");
  await tablet.field("Address 1").fill("/eos/sub/1");
  await tablet.button("Add Argument").tap();
  await tablet.field("Argument").selectOption("Float");
  await tablet.field("Value").fill("half");
  await tablet.button("Save").tap();
  await expect(tablet.alert).toContainText("must be a number");
  await tablet.field("Value").fill("0,5");
  await tablet.submit("Save");
  await tablet.openBoard(stage.board);
  await tablet.fingers.tap(MAIN.at);
  expect(await desk.take(1)).toEqual(["/eos/sub/1 f 0.500000"]);
});
