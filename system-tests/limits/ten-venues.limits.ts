import { once } from "node:events";
import type { WebSocket } from "ws";
import { addTiles, opened } from "../support/abuse";
import type { Api } from "../support/api";
import { manyObjects, upload } from "../support/files";
import { expect, test } from "./test";
import { caughtUp, milliseconds, printMemory, watch } from "./venue";

/** A tenth of a usual venue. Its two devices stay connected. */
async function addShow(api: Api, sockets: WebSocket[]): Promise<{ showId: string; boardId: string; objectId: string }> {
  const { id: showId } = await api.createShow();
  expect((await upload(api, `/objects/import?showId=${showId}`, manyObjects(999))).outcome).toBe("200");
  const { id: objectId } = await api.createObject(showId, { type: "list", number: 1 });
  const boards = await Promise.all(Array.from({ length: 10 }, (_, i) => api.createBoard(showId, `Board ${i}`)));
  await Promise.all(boards.map(({ id }) => api.edit(id, addTiles(objectId, 100))));
  for (const name of ["Main", "Second"]) {
    await api.createConsole(showId, { name, virtual: true });
    const device = (await api.addDevice({ role: "operator", showId })).api;
    const taps = await opened(device, "/triggers/live");
    taps.send(JSON.stringify({ type: "watch", showId }));
    sockets.push(taps, await opened(device, `/sync/shows/${showId}/live`));
  }
  return { showId, boardId: boards[0]?.id ?? "", objectId };
}

async function median(runs: number, work: (run: number) => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) times.push(await milliseconds(() => work(run)));
  return times.sort((a, b) => a - b)[runs >> 1] ?? 0;
}

test("a usual venue, and ten times that", async ({ venue }) => {
  const { api } = venue;
  const expectUnharmed = await watch(venue);
  const sockets: WebSocket[] = [];
  const results: Record<string, Record<string, number>> = {};
  await printMemory(venue, "when empty");

  for (const [size, shows] of [
    ["usual", 10],
    ["ten times", 90],
  ] as const) {
    let last = { showId: "", boardId: "", objectId: "" };
    const building = await median(shows, async () => {
      last = await addShow(api, sockets);
    });
    const { showId, boardId, objectId } = last;
    await caughtUp(venue);
    results[size] = {
      "build a show, ms": building,
      "tap by REST, ms": await median(301, () => api.tap({ objectId })),
      "add a tile, ms": await median(101, (run) => api.edit(boardId, addTiles(objectId, 1, 100 + run))),
      "add an object, ms": await median(101, (run) => api.createObject(showId, { type: "macro", number: run + 1 })),
      "open a show, ms": await median(21, async () => {
        const socket = await opened(api, `/sync/shows/${showId}/live`);
        await once(socket, "message");
        socket.terminate();
      }),
      "System page, ms": await median(21, () => api.call("GET", "/system")),
    };
    await printMemory(venue, `at the size "${size}"`);
  }

  console.log(JSON.stringify(results, null, 1));
  expect(sockets.filter((socket) => socket.readyState === socket.OPEN)).toHaveLength(400);
  await expectUnharmed();
  for (const socket of sockets) socket.terminate();
});
