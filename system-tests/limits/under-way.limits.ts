import { dial, floodExpiredTaps, hoard, RawRequest } from "../support/abuse";
import { playShow } from "../support/playing-show";
import { expect, test } from "./test";
import { printMemory, watch } from "./venue";

test("eight devices that flood for two minutes shut out nobody but themselves", async ({ venue, openHog }) => {
  const { api } = venue;
  const expectUnharmed = await watch(venue);
  const show = await api.createShow();
  const scene = await api.createObject(show.id, { type: "scene", number: 1 });
  await api.createConsole(show.id, { name: "Simulator", virtual: true });
  const operator = async () => (await api.addDevice({ role: "operator", showId: show.id })).api;
  const endShow = await playShow(api, await openHog());

  const floods = await Promise.all(
    Array.from({ length: 8 }, async () => floodExpiredTaps(await operator(), scene.id, 120)),
  );

  console.log("Answers to one of them:", floods[0]);
  await printMemory(venue, "after the flood");
  expect((await endShow()).refusals.slice(0, 3)).toEqual([]);
  expect((await (await operator()).tap({ objectId: scene.id })).outcome).toBe("sent");
  for (const answers of floods) expect(answers["too-many-requests"]).toBeGreaterThan(5000);
  await expectUnharmed();
});

test("sockets, requests, streams and uploads, just below and just past their limits", async ({ venue, openHog }) => {
  const { api } = venue;
  const expectUnharmed = await watch(venue);
  const endShow = await playShow(api, await openHog());
  const show = await api.createShow();
  const device = async (showId?: string) => (await api.addDevice({ role: "editor", showId })).api;
  const refusalsOf = (requests: RawRequest[]) =>
    requests.map(({ answer }) => answer).filter((answer) => /^HTTP\S+ [45]/.test(answer));

  await test.step("sockets", async () => {
    const hoards = [];
    for (const showId of [show.id, show.id, undefined, undefined])
      hoards.push(await hoard(await device(showId), "/triggers/live", 501));
    // The show that plays has one.
    expect(hoards.map(({ sockets }) => sockets.length)).toEqual([500, 300, 500, 349]);
    expect(hoards.map(({ refusal }) => /sockets: ([\d,]+)/.exec(refusal ?? "")?.[1])).toEqual([
      "500",
      "1,000",
      "500",
      "2,000",
    ]);
    const newcomer = await hoard(await device(show.id), "/triggers/live", 20);
    expect(newcomer.refusal).toBeUndefined();
    await printMemory(venue, "with 1,670 sockets");
    for (const socket of [...hoards, newcomer].flatMap(({ sockets }) => sockets)) socket.terminate();
  });

  await test.step("requests, which are given back when their caller hangs up", async () => {
    const editor = await device(show.id);
    const body = { declared: 100, sent: Buffer.from("{") };
    const requests = Array.from({ length: 501 }, () => new RawRequest(editor, "POST /api/v1/objects", body));
    await expect
      .poll(() => refusalsOf(requests))
      .toEqual([expect.stringContaining("requests under way: 500 for a device")]);
    for (const request of requests) request.close();
    await expect.poll(async () => (await editor.send("GET", "/shows")).outcome).toBe("200");
  });

  await test.step("streams, which take none of their device's requests or sockets", async () => {
    const viewer = await device(show.id);
    const streams: RawRequest[] = [];
    while (streams.length < 501) {
      streams.push(new RawRequest(viewer, `GET /api/v1/triggers/stream?showId=${show.id}`));
      if (streams.length % 100 === 0) await expect.poll(() => streams.every(({ answer }) => answer)).toBe(true);
    }
    await expect.poll(() => refusalsOf(streams)).toEqual([expect.stringContaining("event streams: 500 for a device")]);
    expect(await viewer.consoles(show.id)).toEqual([]);
    expect(typeof (await dial(viewer, "/triggers/live"))).toBe("object");
    for (const stream of streams) stream.close();
  });

  await test.step("uploads", async () => {
    const editor = await device();
    const body = { declared: 20 << 20, sent: Buffer.alloc(17 << 20, " ") };
    const uploads = Array.from(
      { length: 6 },
      () => new RawRequest(editor, `POST /api/v1/objects/import?showId=${show.id}`, body),
    );
    await expect
      .poll(() => refusalsOf(uploads))
      .toEqual([expect.stringContaining("uploads under way: 101 MB for a device")]);
    const large = `{"showId": "${show.id}", "type": "scene", "number": 1${" ".repeat(19 << 20)}}`;
    expect((await (await device(show.id)).send("POST", "/objects", large)).outcome).toBe("201");
    for (const upload of uploads) upload.close();
  });

  expect((await endShow()).refusals).toEqual([]);
  await expectUnharmed();
});
