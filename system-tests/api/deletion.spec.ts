import { expect, test } from "../support/test";

test("deleting an object removes its tiles from every board and device", async ({ api, show, device, subscriber }) => {
  const doomed = await api.createObject(show.id, { type: "list", number: 1 });
  const spared = await api.createObject(show.id, { type: "list", number: 2 });
  const [front, back] = [await api.createBoard(show.id, "Front"), await api.createBoard(show.id, "Back")];
  const onFront = await api.place(front.id, doomed.id);
  const onBack = await api.place(back.id, doomed.id);
  const survivor = await api.place(front.id, spared.id, { x: 2 });
  await expect.poll(() => device.holds("item")).toEqual([onFront.id, onBack.id, survivor.id].sort());

  await api.delete(`/objects/${doomed.id}`);

  await expect.poll(() => device.holds("item")).toEqual([survivor.id]);
  await expect.poll(() => device.holds("object")).toEqual([spared.id]);
  const frontAfter = await api.board(front.id);
  expect(frontAfter.items).toMatchObject([survivor]);
  expect((await api.board(back.id)).items).toEqual([]);

  const envelope = {
    specversion: "1.0",
    id: expect.stringMatching(/./),
    source: expect.stringMatching(/./),
    time: expect.stringMatching(/^\d{4}-\d\d-\d\dT/),
  };
  await expect
    .poll(() => subscriber.events("showboard.show-objects", "showboard.ShowObjectDeleted"))
    .toMatchObject([{ ...envelope, data: { showId: show.id, objectId: doomed.id, version: expect.any(Number) } }]);
  const lastChangeOf = (boardId: string) =>
    subscriber.events("showboard.boards", "showboard.BoardChanged").findLast(({ data }) => data.boardId === boardId);
  await expect
    .poll(() => lastChangeOf(front.id))
    .toMatchObject({
      ...envelope,
      data: { showId: show.id, name: "Front", version: frontAfter.version, items: [], removedItemIds: [onFront.id] },
    });
  await expect.poll(() => lastChangeOf(back.id)).toMatchObject({ data: { removedItemIds: [onBack.id] } });
});

test("deleting a show empties every service of it, and of no other", async ({ api, show, desk, device }) => {
  const list = await api.createObject(show.id, { type: "list", number: 1 });
  const board = await api.createBoard(show.id, "Main");
  const tile = await api.place(board.id, list.id);
  const console = await api.createConsole(show.id, desk.settings);
  await expect.poll(() => device.holds("item")).toEqual([tile.id]);
  const other = await api.createShow();
  const otherList = await api.createObject(other.id, { type: "list", number: 1 });
  await api.place((await api.createBoard(other.id, "Main")).id, otherList.id);
  await api.createConsole(other.id, desk.settings);
  const otherBefore = await api.snapshot(other.id);

  await api.delete(`/shows/${show.id}`);

  for (const path of [
    `/shows/${show.id}`,
    `/objects/${list.id}`,
    `/boards/${board.id}`,
    `/consoles/${console.id}`,
    `/sync/shows/${show.id}`,
  ]) {
    await expect.poll(async () => (await api.send("GET", path)).outcome, path).toBe("404 not-found");
  }
  await expect.poll(() => device.holds("show")).toEqual([]);
  expect((await api.send("POST", "/triggers", { objectId: list.id })).outcome).toBe("422 unknown-object");
  expect(await desk.take()).toEqual([]);
  expect(await api.snapshot(other.id)).toEqual(otherBefore);
  await api.delete(`/shows/${other.id}`);
});

test("many shows can be deleted at once", async ({ api }) => {
  for (let round = 0; round < 5; round++) {
    const shows = await Promise.all(Array.from({ length: 16 }, () => api.createShow()));
    const answers = await Promise.all(shows.map(({ id }) => api.send("DELETE", `/shows/${id}`)));
    expect(answers.map(({ status }) => status)).toEqual(shows.map(() => 204));
  }
});
