import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { TRANSPORTS } from "../support/model";
import { ON_ANOTHER_HOST } from "../support/network";
import { LiveSocket } from "../support/socket";
import { expect, test } from "../support/test";

const GO = "/hog/playback/go/0/15 f 1.000000";
const LIST = { type: "list", number: 15 } as const;

for (const transport of TRANSPORTS) {
  test(`feedback over ${transport} is read through bundles, bursts and spaces`, async ({ api, show, openHog }) => {
    const hog = await openHog(transport);
    await api.createConsole(show.id, hog.settings);
    const leds = Array.from({ length: 400 }, (_, n) => ({
      address: `/hog/status/led/go back/${n}`,
      args: [{ type: "f", value: 1 }],
    }));
    const odd = {
      address: "/odd",
      args: [{ type: "b", value: Uint8Array.of(0xc0, 0xdb, 1) }, { type: "d", value: 2.5 }, { type: "N" }],
    };
    const inner = {
      timeTag: { raw: [0, 1] },
      packets: [odd, { address: "/hog/status/commandline", args: [{ type: "s", value: "Record Ü" }] }],
    };
    await expect(async () => {
      await hog.say({ timeTag: { raw: [0, 1] }, packets: [...leds, inner] });
      for (const report of ["go/0/15.10", "go/1/4.5", "go/0/2.1", "release/0/2"])
        await hog.say(`/hog/playback/${report}`);
      expect(await api.status(show.id)).toMatchObject({
        consoles: [{ link: "heard", commandLine: "Record Ü" }],
        playbacks: [
          { type: "list", number: "15", cue: "10", state: "running", reported: true },
          { type: "list", number: "2", state: "released" },
          { type: "scene", number: "4.5", cue: null, state: "running" },
        ],
      });
    }).toPass({ timeout: 30_000 });
  });

  test(`the simulator behaves as a Hog over ${transport}`, async ({ api, show }) => {
    const { id } = await api.createConsole(show.id, { name: "Simulator", virtual: true, transport });
    const [list, plot] = [
      await api.createObject(show.id, LIST),
      await api.createObject(show.id, { type: "plot", number: "2.5" }),
    ];
    for (const object of [list, list, plot]) await api.tap({ objectId: object.id });
    await expect
      .poll(() => api.status(show.id))
      .toMatchObject({ consoles: [{ link: "heard", commandLine: "" }], playbacks: [{ cue: "2", reported: true }] });
    await api.call("POST", "/triggers/release-all", { showId: show.id });
    await expect
      .poll(() => api.call("GET", `/consoles/${id}/simulator`))
      .toMatchObject({ lastEntered: "Plot 2.5", keysDown: [], playbacks: [{ state: "released" }] });
  });
}

test("only the console's own address is believed, and what liblo sends is read", async ({ api, show, openHog }) => {
  test.skip(ON_ANOTHER_HOST, "It sends from a second address, which the tests have only on loopback.");
  const hog = await openHog();
  const { id } = await api.createConsole(show.id, hog.settings);
  await hog.say("/hog/playback/go/1/9", "127.0.0.2");
  execFileSync("oscsend", [
    "127.0.0.1",
    `${hog.listenPort}`,
    "/all",
    "ifshdTS",
    "-7",
    "0.5",
    "text",
    "9",
    "2.5",
    "symbol",
  ]);
  const args = [-7, 0.5, "text", 9, 2.5, null, "symbol"].map((value) => ({ value }));
  await expect
    .poll(() => api.call("GET", `/consoles/${id}/traffic`))
    .toMatchObject([{ direction: "in", address: "/all", args }]);
  expect((await api.status(show.id)).playbacks).toEqual([]);
});

test("a TCP console that is down is refused and never queued for, and holds up no other", async ({
  api,
  show,
  desk,
  openHog,
}) => {
  const hog = await openHog("tcp-slip");
  const tcp = await api.createConsole(show.id, hog.settings);
  const list = await api.createObject(show.id, LIST);
  const link = () =>
    expect.poll(async () => (await api.status(show.id)).consoles.find(({ id }) => id === tcp.id)?.link);
  hog.close();
  await link().toBe("disconnected");
  // The object is unknown until its event has reached trigger-service.
  const outcome = async () => (await api.send("POST", "/triggers", { objectId: list.id })).outcome;
  await expect.poll(outcome).not.toBe("422 unknown-object");
  expect(await outcome()).toBe("503 unavailable");
  const udp = await api.createConsole(show.id, desk.settings);
  expect((await api.tap({ objectId: list.id })).consoles).toMatchObject([
    { id: udp.id, outcome: "sent" },
    { id: tcp.id, outcome: "refused" },
  ]);

  await hog.boot();
  await link().toBe("send-only");
  await api.tap({ objectId: list.id, action: "halt" });
  expect(await hog.take(1)).toEqual([GO.replace("go", "halt")]);
});

test("a backup is stored disabled, and one action moves every tap to it, aimed ones too", async ({
  api,
  show,
  desk,
  openHog,
}) => {
  const [backup, sound] = [await openHog("tcp-length"), await openHog()];
  const main = await api.createConsole(show.id, desk.settings);
  const spare = await api.createConsole(show.id, { ...backup.settings, backupFor: main.id });
  const qlab = await api.createConsole(show.id, { ...sound.settings, aimedOnly: true });
  const list = await api.createObject(show.id, { ...LIST, consoleIds: [main.id] });
  const args = [{ type: "i", value: 3 }, { type: "f", value: 1 }, { type: "s", value: " a/b#c" }, { type: "T" }];
  const own = await api.createObject(show.id, {
    type: "macro",
    number: 1,
    consoleIds: [qlab.id],
    messages: [{ address: "/cue/1/start", args }],
  });
  expect(spare.enabled).toBe(false);
  expect((await api.send("PATCH", `/consoles/${spare.id}`, { enabled: true })).outcome).toBe("409 conflict");

  await api.tap({ objectId: list.id });
  await api.call("POST", `/consoles/${spare.id}/switch-over`);
  await api.tap({ objectId: list.id, action: "release" });
  await api.tap({ objectId: own.id });
  expect([await desk.take(1), await backup.take(1), await sound.take(1)]).toEqual([
    [GO],
    [GO.replace("go", "release")],
    ['/cue/1/start ifsT 3 1.000000 " a/b#c" true'],
  ]);
  expect(
    (await api.send("POST", "/objects", { showId: show.id, type: "batch", number: 1, members: [own.id] })).outcome,
  ).toBe("400 invalid");
});

test("ten devices' key sequences arrive whole, overload is refused, and a Go does not wait", async ({
  api,
  show,
  openHog,
}) => {
  const hog = await openHog();
  await api.createConsole(show.id, { ...hog.settings, keyGapMs: 5 });
  const types = ["group", "colour", "position", "beam", "plot"] as const;
  const objects = await Promise.all(
    [...types, ...types].map((type, n) => api.createObject(show.id, { type, number: n < 5 ? 1 : 2 })),
  );
  const list = await api.createObject(show.id, LIST);
  await api.tap({ objectId: list.id, action: "halt" });
  await hog.take(1);
  const devices = await Promise.all(objects.map(() => LiveSocket.open(api, "/triggers/live")));
  for (const [n, device] of devices.entries())
    for (let tap = 0; tap < 6; tap++) device.send({ type: "trigger", objectId: objects[n]?.id });
  await expect.poll(() => hog.heard.length, { intervals: [5] }).toBeGreaterThan(0);
  devices[0]?.send({ type: "trigger", objectId: list.id });
  const results = () => devices.flatMap((device) => device.received("result"));
  await expect.poll(results).toHaveLength(61);
  for (const device of devices) device.close();

  const refusals = results().flatMap(({ code }) => code ?? []);
  expect(refusals.length).toBeGreaterThan(0);
  expect(refusals.filter((code) => code !== "too-many-requests" && code !== "expired")).toEqual([]);
  await api.tap({ objectId: list.id, action: "halt" });
  await expect.poll(() => hog.heard.at(-1)).toContain("halt");
  const keys = hog.heard.filter((message) => message.startsWith("/hog/hardware/"));
  const typed = keys
    .map((message) => message.slice(14).replace(" f 1.000000", "+").replace(" f 0.000000", "-"))
    .join(" ");
  const whole =
    /(backspace\+ backspace- ){2}(pig\+ fixture\+ fixture- pig- (\w+)\+ \3- enter\+ enter- pig-|(\w+)\+ \4- (\w+)\+ \5- enter\+ enter-) ?/g;
  expect([typed.match(whole)?.length, typed.replace(whole, "")]).toEqual([60 - refusals.length, ""]);
  expect(hog.heard.indexOf(GO)).toBeLessThan(keys.length - 12);
});

test("the history has each tap once, with who, what and why, and is filtered and paged", async ({
  api,
  show,
  desk,
}) => {
  const scene = await api.createObject(show.id, { type: "scene", number: 4, name: "100% Sunrise" });
  const ids = [randomUUID(), randomUUID(), randomUUID()];
  await api.createConsole(show.id, desk.settings);
  await api.tap({ triggerId: ids[0], objectId: scene.id });
  await api.tap({ triggerId: ids[0], objectId: scene.id });
  await api.send("POST", "/triggers", { triggerId: ids[1], objectId: scene.id, action: "resume" });
  await api.call("POST", "/triggers/release-all", { triggerId: ids[2], showId: show.id });

  const all = await api.history(show.id);
  expect(all).toMatchObject([
    { triggerId: ids[2], kind: "release-all", outcome: "sent" },
    { triggerId: ids[1], outcome: "refused", code: "unsupported-action" },
    { triggerId: ids[0], objectId: scene.id, outcome: "sent", name: scene.name, device: { name: "Admin" } },
  ]);
  for (const query of [
    `&before=${all[0]?.at}&limit=1`,
    `&before=${ids[2]}&limit=1`,
    "&outcome=refused",
    "&q=0%25+SUN&limit=1",
  ]) {
    expect(await api.history(show.id, query), query).toEqual([all[1]]);
  }
  for (const bad of ["limit=0", "before=soon", "outcome=maybe", "q=%00"]) {
    expect((await api.send("GET", `/triggers?showId=${show.id}&${bad}`)).outcome, bad).toBe("400 invalid");
  }
  expect((await desk.take(6)).slice(1).map((line) => line.slice(14, -7))).toEqual([
    "pig f 1",
    "release f 1",
    "release f 0",
    "pig f 0",
    "pig f 0",
  ]);
});
