import { randomUUID } from "node:crypto";
import { addTiles, floodExpiredTaps, floodWatches, hoard, opened, RawRequest } from "../support/abuse";
import { Api } from "../support/api";
import { heavyMacros, upload } from "../support/files";
import { isNative, liveMegabytes } from "../support/heap";
import { PARTS } from "../support/installation";
import { playShow } from "../support/playing-show";
import { expect, test } from "../support/test";

const MEGABYTE = Buffer.alloc(1 << 20, " ");

test("whatever its neighbours do at once, a show loses no tap and no edit, and no process restarts", async ({
  installation,
  openHog,
}) => {
  test.setTimeout(400_000);
  await installation.start("--no-demo");
  const { api } = installation;
  const pids = () => PARTS.map((part) => installation.status.processes[part].pid);
  const firstPids = pids();
  const show = await api.createShow("The neighbour");
  const scene = await api.createObject(show.id, { type: "scene", number: 1 });
  const board = await api.createBoard(show.id, "Large");
  await api.edit(board.id, addTiles(scene.id, 3000));
  const neighbour = async (role: string) => (await api.addDevice({ role, showId: show.id })).api;
  const viewer = (await api.addDevice({ role: "viewer" })).api;
  const macros = heavyMacros(9000);

  await test.step("watching shows that do not exist leaves nothing behind", async (step) => {
    step.skip(isNative(installation, "trigger-service"), "Only a JVM can be asked what its heap holds.");
    const before = await liveMegabytes(installation, "trigger-service");
    const socket = await floodWatches(viewer, 100_000, show.id);
    expect((await liveMegabytes(installation, "trigger-service")) - before).toBeLessThan(3);
    socket.terminate();
  });

  const importMacros = async () => {
    const refusal = await upload(await neighbour("editor"), `/objects/import?showId=${show.id}`, macros);
    expect(refusal.problem).toMatchObject({ code: "too-large", detail: expect.stringContaining("64 MB for a show") });
  };
  const floodTaps = async () => {
    const answers = await floodExpiredTaps(await neighbour("operator"), scene.id, 10);
    expect(Object.keys(answers).filter((code) => code !== "too-many-requests")).toEqual(["expired"]);
  };
  const hoardSockets = async () => {
    const { sockets, refusal } = await hoard(await neighbour("viewer"), "/triggers/live", 501);
    expect([sockets.length, refusal]).toEqual([500, expect.stringMatching(/^429 .*open sockets: 500 for a device/)]);
    for (const socket of sockets) socket.terminate();
  };
  const stallUploads = async () => {
    const editor = await neighbour("editor");
    const body = { declared: 2 << 20, sent: MEGABYTE };
    const uploads = Array.from({ length: 80 }, () => new RawRequest(editor, "POST /api/v1/boards", body));
    await expect
      .poll(() => uploads.map(({ answer }) => answer).join())
      .toContain("uploads under way: 64 MB for a show");
    for (const request of uploads) request.close();
  };
  const stallWithoutAToken = async () => {
    const [stranger, body] = [new Api(api.url, ""), { declared: 2 << 20, sent: MEGABYTE }];
    const requests = Array.from({ length: 600 }, () => new RawRequest(stranger, "POST /api/v1/pairings", body));
    await expect.poll(() => requests.filter(({ answer, socket }) => !answer && !socket.destroyed).length).toBe(0);
    for (const request of requests) request.close();
  };
  const queueForTheShowsLock = async () => {
    const editor = await neighbour("editor");
    const add = (i: number) => ({ editId: randomUUID(), ops: addTiles(scene.id, 1, 3000 + i) });
    const edits = Array.from({ length: 200 }, (_, i) => editor.send("POST", `/boards/${board.id}/edits`, add(i)));
    const outcomes = (await Promise.all(edits)).map(({ outcome }) => outcome);
    expect(outcomes.filter((outcome) => outcome !== "200" && outcome !== "503 unavailable")).toEqual([]);
  };
  const pingWithoutReading = async () => {
    const socket = await opened(await neighbour("viewer"), `/sync/shows/${show.id}/live`);
    socket.pause();
    for (let batch = 0; batch < 50; batch++) {
      for (let ping = 1; ping < 1000; ping++) socket.ping(MEGABYTE.subarray(0, 125));
      await new Promise((sent) => socket.ping("", true, sent));
    }
    socket.terminate();
  };

  const endShow = await playShow(api, await openHog());
  const abuses = await Promise.allSettled([
    importMacros(),
    ...Array.from({ length: 8 }, floodTaps),
    floodWatches(viewer, 100_000, show.id).then((socket) => socket.terminate()),
    hoardSockets(),
    stallUploads(),
    stallWithoutAToken(),
    queueForTheShowsLock(),
    pingWithoutReading(),
  ]);
  const played = await endShow();

  expect(pids(), "no process was restarted").toEqual(firstPids);
  expect(played).toMatchObject({ refusals: [], heard: played.taps });
  expect(Math.min(played.taps, played.edits)).toBeGreaterThan(0);
  expect(abuses.flatMap((abuse) => (abuse.status === "rejected" ? [`${abuse.reason}`] : []))).toEqual([]);
  expect(await api.objects(show.id), "nothing of the import was applied").toHaveLength(1);
});
