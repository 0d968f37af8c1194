import { randomInt } from "node:crypto";
import { request } from "node:http";
import type { Tap } from "../support/model";
import { ON_ANOTHER_HOST } from "../support/network";
import { RawCall } from "../support/raw";
import { LiveSocket } from "../support/socket";
import { expect, test } from "../support/test";

/** From an address of its own, so that its wrong guesses hold up no other test. */
function open(url: string, localAddress: string): Promise<{ status?: number; cookie?: string }> {
  return new Promise((resolve, reject) => {
    request(url, { localAddress, agent: false }, (answer) =>
      resolve({ status: answer.resume().statusCode, cookie: answer.headers["set-cookie"]?.[0] }),
    )
      .on("error", reject)
      .end();
  });
}

test("a pairing link works once, and guessing is limited", async ({ api }) => {
  test.skip(ON_ANOTHER_HOST, "It sends from a second address, which the tests have only on loopback.");
  const [first, second] = [await api.addDevice({ role: "viewer" }), await api.addDevice({ role: "viewer" })];
  const address = `127.0.${randomInt(1, 250)}.${randomInt(2, 250)}`;
  const racing = await Promise.all([1, 2, 3].map(() => open(first.pairingUrl, address)));
  expect(racing.flatMap(({ cookie }) => cookie ?? [])).toEqual([expect.stringContaining("HttpOnly")]);
  for (let guess = 0; guess < 8; guess++)
    expect(await open(`${api.url}/pair?code=WRONG`, address)).toEqual({ status: 303 });
  expect(await open(second.pairingUrl, address)).toEqual({ status: 429 });
  expect((await open(second.pairingUrl, "127.0.0.1")).cookie).toBeDefined();
});

test("pairing works under the names that machines on a LAN have", async ({ api }) => {
  for (const host of [
    "stage_rack.local:8080",
    "3rd-floor.1",
    "rack.local.",
    "192.0.2.1.lan:81",
    "[2001:db8::1]:8080",
  ]) {
    const body = JSON.stringify({ code: (await api.addDevice({ role: "viewer" })).pairingCode });
    const head = `POST /api/v1/pairings HTTP/1.1\r\nHost: ${host}\r\nOrigin: http://${host}\r\nContent-Length: ${body.length}`;
    const call = new RawCall(api.url, `${head}\r\n\r\n${body}`);
    await expect.poll(() => call.status, host).toBeDefined();
    expect.soft(call.status, host).toBe(200);
    call.hangUp();
  }
});

test("a panel follows only its boards, and fires only what they offer", async ({ api, show, desk }) => {
  await api.createConsole(show.id, desk.settings);
  const [shown, hidden] = [
    await api.createObject(show.id, { type: "scene", number: 1 }),
    await api.createObject(show.id, { type: "scene", number: 2 }),
  ];
  const [bar, stage] = [await api.createBoard(show.id, "Bar"), await api.createBoard(show.id, "Stage")];
  const tile = await api.place(bar.id, shown.id);
  await api.place(stage.id, hidden.id);
  const { api: panel } = await api.addDevice({ role: "operator", boardIds: [bar.id] });
  const feed = await LiveSocket.open(panel, `/sync/shows/${show.id}/live`);
  const holds = () => expect.poll(() => ["board", "object", "item"].map((kind) => feed.holds(kind)));
  const fire = async (tap: Tap) => (await panel.send("POST", "/triggers", tap)).outcome;
  await holds().toEqual([[bar.id], [shown.id], [tile.id]]);
  expect(await panel.boards(show.id)).toMatchObject([{ id: bar.id }]);
  await expect.poll(() => fire({ objectId: shown.id })).toBe("200");
  expect([await fire({ objectId: hidden.id }), await fire({ objectId: shown.id, action: "release" })]).toEqual(
    Array(2).fill("403 forbidden"),
  );

  await api.edit(bar.id, [{ op: "update", id: tile.id, objectId: hidden.id }]);
  await holds().toEqual([[bar.id], [shown.id, hidden.id].sort(), [tile.id]]);
  await expect.poll(() => fire({ objectId: hidden.id })).toBe("200");
  expect(await fire({ objectId: shown.id })).toBe("403 forbidden");
  expect(await desk.take(2)).toEqual([1, 2].map((scene) => `/hog/playback/go/1/${scene} f 1.000000`));

  const { clock } = await panel.sync(show.id);
  await api.edit(bar.id, [{ op: "remove", id: tile.id }]);
  await api.edit(stage.id, [{ op: "add", ...tile, y: 9 }]);
  await expect.poll(async () => JSON.stringify(await api.sync(show.id))).toContain('"y":9');
  expect(await panel.call("GET", `/sync/shows/${show.id}?since=${clock}`)).toMatchObject({
    records: [{ kind: "board" }],
    deleted: [{ id: tile.id }],
  });
  feed.close();
});

test("revoking a device closes its sockets", async ({ api, show }) => {
  const device = await api.addDevice({ role: "operator" });
  const sockets = [
    await LiveSocket.open(device.api, `/sync/shows/${show.id}/live`),
    await LiveSocket.open(device.api, "/triggers/live"),
  ];
  await api.delete(`/devices/${device.id}`);
  await expect.poll(() => sockets.map(({ closed }) => closed)).toEqual([true, true]);
});

test("an object is fired by its show's name, type and number, and is in the history", async ({ api, show, desk }) => {
  await api.createConsole(show.id, desk.settings);
  const cue = await api.createObject(show.id, { type: "list", number: 10, cue: "2.5" });
  const fire = async (fields: object) =>
    (
      await api.send("POST", "/triggers/by-name", {
        show: show.name.toUpperCase(),
        type: "List",
        number: 10,
        ...fields,
      })
    ).outcome;
  expect([await fire({ cue: "02.50" }), await fire({}), await fire({ number: "ten" })]).toEqual([
    "200",
    "422 unknown-object",
    "400 invalid",
  ]);
  expect(await desk.take(1)).toEqual(["/hog/playback/go/0/10.2.5 f 1.000000"]);
  expect(await api.history(show.id)).toMatchObject([{ outcome: "refused" }, { outcome: "sent", objectId: cue.id }]);

  const twin = await api.createShow(show.name);
  await api.consoles(twin.id);
  expect([await fire({ cue: 2.5 }), await fire({ cue: 2.5, show: show.id })]).toEqual(["400 invalid", "200"]);
  await api.delete(`/shows/${twin.id}`);
});
