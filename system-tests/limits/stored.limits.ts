import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { addTiles, opened, RawRequest } from "../support/abuse";
import type { Answer } from "../support/api";
import { HEAVY_MACRO_BYTES, heavyMacros, manyObjects, upload } from "../support/files";
import { playShow } from "../support/playing-show";
import { expect, test } from "./test";
import { caughtUp, printMemory, watch } from "./venue";

const MB = 2 ** 20;

function expectRefusal(answer: Answer, limit: string): void {
  expect(answer.problem).toMatchObject({ code: "too-large", detail: expect.stringContaining(limit) });
}

test("objects, just below and just past their limits", async ({ venue, openHog }) => {
  const { api } = venue;
  const expectUnharmed = await watch(venue);
  const endShow = await playShow(api, await openHog());
  const importInto = (showId: string, file: string | Buffer) => upload(api, `/objects/import?showId=${showId}`, file);
  const [heavy, plain] = [await api.createShow("Heavy"), await api.createShow("Plain")];

  const most = Math.floor((64 * MB) / HEAVY_MACRO_BYTES);
  expectRefusal(await importInto(heavy.id, heavyMacros(most + 1)), "64 MB for a show");
  expect((await importInto(heavy.id, heavyMacros(most))).outcome).toBe("200");
  // With those 64 MB there, another show may have half of the 26 MB that are left.
  expectRefusal(await importInto(plain.id, manyObjects(39_100)), "90 MB for the installation");
  expect((await importInto(plain.id, manyObjects(38_900))).outcome).toBe("200");
  for (const count of [19_000, 9_500, 4_700])
    expect((await importInto((await api.createShow()).id, manyObjects(count))).outcome).toBe("200");
  await caughtUp(venue);
  await printMemory(venue, "with 88 MB of objects");

  const [listed, csv, file, synced] = await Promise.all([
    api.objects(heavy.id),
    api.send("GET", `/objects/export?showId=${heavy.id}`),
    api.call<{ objects: unknown[] }>("GET", `/show-files/${heavy.id}`),
    api.sync(heavy.id),
  ]);
  const csvRows = csv.text.split("\r\n").length - 2;
  expect([listed.length, csvRows, file.objects.length, synced.records.length - 1]).toEqual(Array(4).fill(most));
  expect(JSON.stringify(await api.call("GET", "/system"))).toContain("over three quarters of their limit of 90 MB");
  expect((await endShow()).refusals).toEqual([]);
  await expectUnharmed();

  await venue.restart();
  await api.createConsole(heavy.id, { name: "Simulator", virtual: true });
  expect((await api.send("POST", "/triggers/by-name", { show: "Heavy", type: "macro", number: most })).outcome).toBe(
    "200",
  );
});

test("tiles, just below and just past their limits, read by devices that stall", async ({ venue, openHog }) => {
  const { api } = venue;
  const expectUnharmed = await watch(venue);
  const show = await api.createShow();
  const scene = await api.createObject(show.id, { type: "scene", number: 1 });
  const board = await api.createBoard(show.id, "Full");
  const oneMore = (boardId: string) =>
    api.send("POST", `/boards/${boardId}/edits`, { editId: randomUUID(), ops: addTiles(scene.id, 1, 100_000) });
  for (let first = 0; first < 100_000; first += 10_000) await api.edit(board.id, addTiles(scene.id, 10_000, first));
  expectRefusal(await oneMore(board.id), "100000 tiles");
  for (let copy = 1; copy <= 4; copy++)
    await api.call("POST", `/boards/${board.id}/duplicate`, { name: `Copy ${copy}` });
  expectRefusal(await oneMore((await api.createBoard(show.id, "Empty")).id), "500,000 for a show");
  await caughtUp(venue);
  await printMemory(venue, "with 500,000 tiles");

  const endShow = await playShow(api, await openHog());
  const viewer = (await api.addDevice({ role: "viewer", showId: show.id })).api;
  const stalled = [`sync/shows/${show.id}`, `boards/${board.id}`].flatMap((path) =>
    Array.from({ length: 12 }, () => new RawRequest(viewer, `GET /api/v1/${path}`)),
  );
  for (const { socket } of stalled) socket.pause();
  const [frame] = await once(await opened(api, `/sync/shows/${show.id}/live`), "message");
  expect(JSON.parse(`${frame}`).records).toHaveLength(500_008);
  expect((await api.board(board.id)).items).toHaveLength(100_000);
  for (const request of stalled) request.close();
  expect((await endShow()).refusals).toEqual([]);

  await api.delete(`/shows/${show.id}`);
  await caughtUp(venue);
  await expectUnharmed();
});

test("shows, boards, consoles and devices, just below and just past their limits", async ({ venue }) => {
  const { api } = venue;
  const expectUnharmed = await watch(venue);
  const fill = async (count: number, path: string, body: (i: number) => object, limit: string) => {
    for (let first = 0; first < count; first += 50) {
      const batch = Array.from({ length: Math.min(50, count - first) }, (_, i) => body(first + i));
      await Promise.all(batch.map((one) => api.call("POST", path, one)));
    }
    expectRefusal(await api.send("POST", path, body(count)), limit);
  };
  await fill(2000, "/shows", (i) => ({ name: `Show ${i}` }), "2,000 for the installation");
  const showIds = (await api.shows()).map(({ id }) => id);
  await fill(2000, "/boards", (i) => ({ showId: showIds[0], name: `Board ${i}` }), "2,000 for a show");
  const simulator = (showId?: string) => ({ showId, name: "Simulator", virtual: true });
  await fill(100, "/consoles", () => simulator(showIds[0]), "100 for a show");
  await fill(399, "/consoles", (i) => simulator(showIds[1 + i]), "500 for the installation");
  await fill(5000, "/devices", (i) => ({ name: `Device ${i}`, role: "viewer" }), "5,000 for the installation");
  await printMemory(venue, "with the most shows, boards, consoles and devices");
  await expectUnharmed();
});

test("a show's 100 simulators, sent the longest messages and 2,000 playbacks", async ({ venue }) => {
  const { api } = venue;
  const expectUnharmed = await watch(venue);
  const { id: showId } = await api.createShow();
  for (let i = 0; i < 100; i++) await api.createConsole(showId, { name: `Simulator ${i}`, virtual: true });
  const long = { address: "/long", args: Array(16).fill({ type: "s", value: "舞".repeat(200) }) };
  const macroOf = (number: number, messages: object[]) =>
    api.call<{ id: string }>("POST", "/objects", { showId, type: "macro", number, messages });
  const [macro, tooHeavy] = [await macroOf(1, [long, long]), await macroOf(2, Array(20).fill(long))];
  await upload(api, `/objects/import?showId=${showId}`, manyObjects(4000));
  const before = await venue.liveHeap("trigger-service");

  for (const { id } of (await api.objects(showId)).filter(({ type }) => type === "scene")) {
    await api.tap({ objectId: id });
    await sleep(40);
  }
  for (let tap = 0; tap < 60; tap++) {
    await sleep(700);
    await api.tap({ objectId: macro.id });
  }
  expect((await api.send("POST", "/triggers", { objectId: tooHeavy.id })).problem).toMatchObject({
    code: "too-many-requests",
    detail: expect.stringContaining("2,500 a second"),
  });

  if (before !== undefined) expect(await venue.liveHeap("trigger-service")).toBeLessThan(before + 20);
  await printMemory(venue, "with 100 busy simulators");
  await expectUnharmed();
});
