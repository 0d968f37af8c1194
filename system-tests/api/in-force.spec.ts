import { randomUUID } from "node:crypto";
import type { Api } from "../support/api";
import { manyObjects } from "../support/files";
import { editOf, outcomeOfTap, sceneGo, tileOf, write, writeInForce } from "../support/in-force";
import type { Board, Console, Show, ShowObject } from "../support/model";
import { LiveSocket } from "../support/socket";
import { expect, test } from "../support/test";

// Each write is followed at once by what it decides. That is a race, so it is run several times.
const ROUNDS = Array.from({ length: 10 }, (_, index) => index + 1);

function addScene(api: Api, show: Show, number: number): Promise<ShowObject> {
  return writeInForce(api, "POST", "/objects", { showId: show.id, type: "scene", number });
}

async function fireByName(api: Api, show: string, number: number): Promise<string> {
  return (await api.send("POST", "/triggers/by-name", { show, type: "scene", number })).outcome;
}

test.describe("with a console", () => {
  let main: Console;
  test.beforeEach(async ({ api, show, desk }) => {
    main = await api.createConsole(show.id, desk.settings);
  });

  test("a scene whose number was changed fires the new one", async ({ api, show, desk }) => {
    const scene = await addScene(api, show, 99);
    for (const number of ROUNDS) {
      await writeInForce(api, "PATCH", `/objects/${scene.id}`, { number });
      await api.tap({ objectId: scene.id });
    }
    expect(await desk.take(ROUNDS.length)).toEqual(ROUNDS.map(sceneGo));
  });

  test("a write that changes nothing waits for the one that did", async ({ api, show, desk }) => {
    const scene = await addScene(api, show, 99);
    for (const number of ROUNDS) {
      const twins = [1, 2].map(() => writeInForce(api, "PATCH", `/objects/${scene.id}`, { number }));
      await Promise.race(twins);
      await api.tap({ objectId: scene.id });
      await Promise.all(twins);
    }
    expect(await desk.take(ROUNDS.length)).toEqual(ROUNDS.map(sceneGo));
  });

  test("a deleted object is refused, and its tiles are gone", async ({ api, show, desk }) => {
    const board = await api.createBoard(show.id, "Main");
    for (const number of ROUNDS) {
      const scene = await addScene(api, show, number);
      await api.place(board.id, scene.id);
      await writeInForce(api, "DELETE", `/objects/${scene.id}`);
      const [outcome, { items }] = await Promise.all([outcomeOfTap(api, scene.id), api.board(board.id)]);
      expect([outcome, items]).toEqual(["422 unknown-object", []]);
    }
    expect(await desk.take()).toEqual([]);
  });

  test("a batch follows a member that was changed or deleted", async ({ api, show, desk }) => {
    const kept = await addScene(api, show, 99);
    for (const number of ROUNDS) {
      const dropped = await addScene(api, show, 50);
      const batch = await api.createObject(show.id, { type: "batch", number, members: [kept.id, dropped.id] });
      await writeInForce(api, "PATCH", `/objects/${kept.id}`, { number });
      await api.tap({ objectId: batch.id });
      await writeInForce(api, "DELETE", `/objects/${dropped.id}`);
      await api.tap({ objectId: batch.id });
      expect(await desk.take(3)).toEqual([number, 50, number].map(sceneGo));
    }
  });

  test("an object's own messages are the new ones", async ({ api, show, desk }) => {
    const macro = await api.createObject(show.id, { type: "macro", number: 1 });
    for (const number of ROUNDS) {
      await writeInForce(api, "PATCH", `/objects/${macro.id}`, { messages: [{ address: `/cue/${number}`, args: [] }] });
      await api.tap({ objectId: macro.id });
    }
    expect(await desk.take(ROUNDS.length)).toEqual(ROUNDS.map((number) => `/cue/${number}`));
  });

  test("an object that was aimed elsewhere goes only there", async ({ api, show, desk, openHog }) => {
    const hog = await openHog();
    const other = await api.createConsole(show.id, hog.settings);
    const scene = await addScene(api, show, 99);
    for (const number of ROUNDS) {
      const consoleIds = [number % 2 ? main.id : other.id];
      await writeInForce(api, "PATCH", `/objects/${scene.id}`, { number, consoleIds });
      await api.tap({ objectId: scene.id });
    }
    expect(await desk.take(5)).toEqual([1, 3, 5, 7, 9].map(sceneGo));
    expect(await hog.take(5)).toEqual([2, 4, 6, 8, 10].map(sceneGo));
  });

  test("the last object of a range, and of an import of thousands, fires", async ({ api, show, desk }) => {
    await writeInForce(api, "POST", "/objects/range", { showId: show.id, type: "scene", from: 9001, to: 10_000 });
    expect(await fireByName(api, show.id, 10_000)).toBe("200");
    await writeInForce(api, "POST", `/objects/import?showId=${show.id}`, manyObjects(4000));
    expect(await fireByName(api, show.id, 2000)).toBe("200");
    expect(await desk.take(2)).toEqual([10_000, 2000].map(sceneGo));
  });

  test("a batch that an import changed fires its new members", async ({ api, show, desk }) => {
    const batch = await api.createObject(show.id, { type: "batch", number: 1 });
    for (const number of ROUNDS) {
      const file = `type,number,members\nscene,${number},\nbatch,1,scene ${number}`;
      await writeInForce(api, "POST", `/objects/import?showId=${show.id}`, file);
      await api.tap({ objectId: batch.id });
      expect(await desk.take(1)).toEqual([sceneGo(number)]);
    }
  });

  test("a renamed show no longer answers to its old name", async ({ api, show, desk }) => {
    await addScene(api, show, 1);
    let { name } = show;
    for (const _ of ROUNDS.slice(0, 3)) {
      const old = name;
      name = randomUUID();
      await writeInForce(api, "PATCH", `/shows/${show.id}`, { name });
      expect(await Promise.all([fireByName(api, old, 1), fireByName(api, name, 1)])).toEqual([
        "422 unknown-show",
        "200",
      ]);
      expect(await desk.take(1)).toEqual([sceneGo(1)]);
    }
  });

  test("a device fires what its board now holds, and nothing that it held before", async ({ api, show, desk }) => {
    const [one, two] = [await addScene(api, show, 1), await addScene(api, show, 2)];
    const board = await api.createBoard(show.id, "Panel");
    const panel = (await api.addDevice({ role: "operator", boardIds: [board.id] })).api;
    const tile = tileOf(one.id);
    const edit = (op: typeof tile) => writeInForce(api, "POST", `/boards/${board.id}/edits`, editOf(op));
    const { id } = tile;

    await edit(tile);
    expect(await outcomeOfTap(panel, one.id)).toBe("200");
    await edit({ op: "update", id, objectId: two.id });
    expect(await outcomeOfTap(panel, one.id), "reassigned").toBe("403 forbidden");
    await edit({ op: "update", id, toggle: true });
    await edit({ op: "update", id, toggle: false });
    expect(await outcomeOfTap(panel, two.id, "release"), "no longer a toggle").toBe("403 forbidden");
    await edit({ op: "update", id, action: "release" });
    expect(await outcomeOfTap(panel, two.id), "another action").toBe("403 forbidden");
    await edit({ op: "remove", id });
    expect(await outcomeOfTap(panel, two.id, "release"), "removed").toBe("403 forbidden");
    expect(await desk.take(1)).toEqual([sceneGo(1)]);
  });

  test("a board's copy gives its device the tiles, and its deletion takes them", async ({ api, show, desk }) => {
    const scene = await addScene(api, show, 1);
    const board = await api.createBoard(show.id, "Original");
    await api.place(board.id, scene.id);
    for (const number of ROUNDS.slice(0, 3)) {
      const copy = await writeInForce<Board>(api, "POST", `/boards/${board.id}/duplicate`, { name: `Copy ${number}` });
      const panel = (await api.addDevice({ role: "operator", boardIds: [copy.id] })).api;
      await panel.tap({ objectId: scene.id });
      await writeInForce(api, "DELETE", `/boards/${copy.id}`);
      expect(await outcomeOfTap(panel, scene.id)).toBe("403 forbidden");
      expect(await desk.take(1)).toEqual([sceneGo(1)]);
    }
  });

  test("a revoked device is refused by every service, and on its open socket", async ({ api, show, desk }) => {
    const scene = await addScene(api, show, 1);
    for (const _ of ROUNDS) {
      const device = await api.addDevice({ role: "operator" });
      const socket = await LiveSocket.open(device.api, "/triggers/live");
      await writeInForce(api, "DELETE", `/devices/${device.id}`);
      socket.send({ type: "trigger", triggerId: randomUUID(), objectId: scene.id });
      const answers = await Promise.all([
        device.api.send("POST", "/triggers", { objectId: scene.id }),
        ...["/shows", `/boards?showId=${show.id}`, "/session"].map((path) => device.api.send("GET", path)),
      ]);
      expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 401]);
      await expect.poll(() => socket.closed).toBe(true);
    }
    expect(await desk.take()).toEqual([]);
  });

  test("a show that was opened from a file, or duplicated, fires at once", async ({ api, show, desk }) => {
    await api.call("POST", `/objects/import?showId=${show.id}`, manyObjects(2000));
    await api.place((await api.createBoard(show.id, "Main")).id, (await addScene(api, show, 5000)).id);
    const file = await api.call<{ show: object }>("GET", `/show-files/${show.id}`);
    const [opened, copied] = [randomUUID(), randomUUID()];
    for (const [name, path, body] of [
      [opened, "/show-files", { ...file, show: { ...file.show, name: opened } }],
      [copied, `/show-files/${show.id}/duplicate`, { name: copied }],
    ] as const) {
      const { showId } = await writeInForce<{ showId: string }>(api, "POST", path, body);
      for (const { id } of await api.consoles(showId))
        await writeInForce(api, "PATCH", `/consoles/${id}`, { enabled: true });
      expect(await fireByName(api, name, 1000)).toBe("200");
      expect(await desk.take(1)).toEqual([sceneGo(1000)]);
      await api.delete(`/shows/${showId}`);
    }
  });
});

test("a deleted show sends nothing: no object, no Release All and no console's test", async ({ api, desk }) => {
  for (const _ of ROUNDS.slice(0, 5)) {
    const show = await writeInForce<Show>(api, "POST", "/shows", { name: randomUUID() });
    const { id } = await writeInForce<Console>(api, "POST", "/consoles", { showId: show.id, ...desk.settings });
    const scene = await addScene(api, show, 1);
    await writeInForce(api, "DELETE", `/shows/${show.id}`);
    const answers = await Promise.all([
      api.send("POST", "/triggers/test", { consoleId: id, list: 1 }),
      api.send("POST", "/triggers/release-all", { showId: show.id }),
      api.send("POST", "/triggers", { objectId: scene.id }),
    ]);
    expect(await desk.take()).toEqual([]);
    expect(answers.map(({ outcome }) => outcome)).toEqual(["404 not-found", "422 unknown-show", "422 unknown-object"]);
  }
});

test("a locked show's boards cannot be edited, and an unlocked show's can", async ({ api, show }) => {
  const scene = await addScene(api, show, 1);
  const board = await api.createBoard(show.id, "Main");
  const add = async (x: number) =>
    (await api.send("POST", `/boards/${board.id}/edits`, editOf(tileOf(scene.id, x)))).outcome;
  for (const x of ROUNDS.slice(0, 5)) {
    await writeInForce(api, "PATCH", `/shows/${show.id}`, { locked: true });
    const whileLocked = await add(x);
    await writeInForce(api, "PATCH", `/shows/${show.id}`, { locked: false });
    expect([whileLocked, await add(x)]).toEqual(["423 locked", "200"]);
  }
});

test("a device that asks for the show's changes gets the write", async ({ api, show }) => {
  for (const number of ROUNDS) {
    const scene = await addScene(api, show, number);
    expect((await api.sync(show.id)).records.map(({ id }) => id)).toContain(scene.id);
  }
});

test("moving or resizing a tile, and trying an import, make no claim", async ({ api, show }) => {
  const board = await api.createBoard(show.id, "Main");
  const { id } = await api.place(board.id, (await addScene(api, show, 1)).id);
  const answers = [
    await write(api, "POST", `/boards/${board.id}/edits`, editOf({ op: "update", id, x: 5, width: 3 })),
    await write(api, "POST", `/objects/import?showId=${show.id}&dryRun=true`, manyObjects(2)),
  ];
  expect(answers.map(({ inForce }) => inForce)).toEqual([null, null]);
});
