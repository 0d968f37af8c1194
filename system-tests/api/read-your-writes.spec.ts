import { expect, test } from "../support/test";

const NUMBERS = Array.from({ length: 25 }, (_, index) => index + 1);

test("an object can be placed in the very next call", async ({ api, show }) => {
  const board = await api.createBoard(show.id, "Scripted");

  for (const number of NUMBERS) {
    const object = await api.createObject(show.id, { type: "scene", number });
    await api.place(board.id, object.id, { x: number * 2 });
  }

  expect((await api.board(board.id)).items).toHaveLength(NUMBERS.length);
});

test("an object can be tapped in the very next call", async ({ api, show, desk }) => {
  await api.createConsole(show.id, desk.settings);

  for (const number of NUMBERS) {
    const object = await api.createObject(show.id, { type: "list", number });
    await api.tap({ objectId: object.id, objectVersion: object.version });
  }

  expect(await desk.take(NUMBERS.length)).toEqual(NUMBERS.map((number) => `/hog/playback/go/0/${number} f 1.000000`));
});
