import { expect, MAIN, test } from "./support/test";

test("a board is listed with its thumbnail, and is renamed and deleted for every device", async ({
  tablet,
  secondTablet,
  api,
  show,
  stage,
}) => {
  await api.createBoard(show.id, "Spare");
  await secondTablet.openBoard(stage.board);
  await tablet.page.goto(`/#/shows/${show.id}`);
  await expect(tablet.tiles).toHaveCount(0);
  const middleOfWalkIn = (canvas: HTMLCanvasElement) => [
    ...(canvas.getContext("2d")?.getImageData(192, 225, 1, 1).data ?? []),
  ];
  await expect
    .poll(() => tablet.row("Boards", "Stage").locator("canvas").evaluate(middleOfWalkIn))
    .toEqual([0xf7, 0x6b, 0x15, 0xff]);

  await tablet.button("More for Stage").tap();
  await tablet.button("Rename").tap();
  await tablet.field("Name").fill(" SPARE ");
  await tablet.button("Rename").tap();
  await expect(tablet.alert).toBeVisible();
  await tablet.field("Name").fill("Front of house");
  await tablet.submit("Rename");
  await expect(secondTablet.page.getByRole("heading", { name: "Front of house" })).toBeVisible();

  await tablet.button("More for Front of house").tap();
  await tablet.button("Delete").tap();
  await expect(tablet.page.getByRole("alertdialog")).toContainText("Delete “Front of house”?");
  await tablet.submit("Delete");
  await expect(secondTablet.page.getByText("This board is gone")).toBeVisible();
  expect(await api.boards(show.id)).toMatchObject([{ name: "Spare" }]);
});

test("a show is renamed from the list of shows", async ({ tablet, api, show }) => {
  await tablet.button(`More for ${show.name}`).tap();
  await tablet.button("Rename").tap();
  await tablet.field("Name").fill(`${show.name} on tour`);
  await tablet.submit("Rename");
  await expect(tablet.row("Shows", `${show.name} on tour`)).toBeVisible();
  expect(await api.call("GET", `/shows/${show.id}`)).toMatchObject({ name: `${show.name} on tour` });
});

test("a link to a show that never existed says so", async ({ tablet }) => {
  await tablet.page.goto("/#/shows/00000000-0000-4000-8000-000000000000/boards");
  await expect(tablet.page.getByText("This show is gone")).toBeVisible();
});

test("a swipe and a long press each offer Rename and Delete, and open no board", async ({
  tablet,
  api,
  show,
  stage,
}) => {
  await tablet.page.goto(`/#/shows/${show.id}`);
  const { x = 0, y = 0 } = (await tablet.row("Boards", "Stage").boundingBox()) ?? {};
  const onCard = { x: x + 220, y: y + 80 };
  await tablet.fingers.drag([onCard], [{ ...onCard, x: x + 30 }]);
  await expect(tablet.button("Rename")).toBeVisible();
  await tablet.button("Delete").tap();
  await tablet.submit("Cancel");

  await tablet.fingers.press(onCard);
  await expect(tablet.page.getByRole("dialog").getByRole("button", { name: "Delete" })).toBeVisible();
  await tablet.fingers.lift();
  await tablet.button("Rename").tap();
  await tablet.field("Name").fill("   ");
  await tablet.button("Rename").tap();
  await expect(tablet.alert).toBeVisible();
  await tablet.field("Name").fill("Truss");
  await tablet.submit("Rename");
  await expect(tablet.row("Boards", "Truss")).toBeVisible();
  expect(await api.board(stage.board.id)).toMatchObject({ name: "Truss" });
});

test("a board is duplicated with its tiles, and its link survives a reload", async ({ tablet, show, stage, desk }) => {
  await tablet.openBoard(stage.board);
  await tablet.button("Stage").tap();
  await tablet.button("Duplicate").tap();
  await tablet.submit("Duplicate");
  await tablet.row("Boards", "Stage copy").getByRole("link").tap();
  await tablet.button("Stage copy").tap();
  await tablet.button("Board Link").tap();
  await expect(tablet.page.getByLabel("Link", { exact: true })).toHaveValue(tablet.page.url());
  expect(tablet.page.url()).toContain(show.id);
  await tablet.page.reload();
  await tablet.connected();
  await tablet.tapTile("Main");
  expect(await desk.take(1)).toEqual([MAIN.message]);
});
