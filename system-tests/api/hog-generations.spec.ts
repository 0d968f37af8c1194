import type { Api } from "../support/api";
import { burst, go, releaseAll } from "../support/burst";
import type { Show } from "../support/model";
import { expect, test } from "../support/test";

const SCENE = { type: "scene", number: 4 } as const;
const HEARTBEATS = { 4: "/hog/status/time", 5: "/hog/system/time" };
const beat = (version: 4 | 5) => ({ address: HEARTBEATS[version], args: [{ type: "s", value: "20:00:00" }] });
const status = (api: Api, show: Show) => expect.poll(() => api.status(show.id));

test("a Hog 4's noisy cue numbers replace the old cue", async ({ api, show, openHog }) => {
  const hog = await openHog();
  await api.createConsole(show.id, hog.settings);

  for (const [reported, cue] of [
    ["1.31", "31"],
    ["1.32.599998", "32.6"],
    ["1.33.000000", "33"],
    ["1.33.100002", "33.1"],
  ]) {
    await hog.say(`/hog/playback/go/0/${reported}`);
    await status(api, show).toMatchObject({ playbacks: [{ number: "1", cue, reported: true }] });
  }
});

test("the heartbeat tells the generation, a setting overrules it, and only OS 5 is sent a scene's Resume", async ({
  api,
  show,
  openHog,
}) => {
  const hog = await openHog();
  const { id, hogVersion } = await api.createConsole(show.id, hog.settings);
  const scene = await api.createObject(show.id, SCENE);
  const resume = async () => (await api.send("POST", "/triggers", { objectId: scene.id, action: "resume" })).outcome;
  expect([hogVersion, await resume()]).toEqual([null, "422 unsupported-action"]);

  await hog.say(beat(5));
  await status(api, show).toMatchObject({ consoles: [{ hogVersion: 5, model: "Hog OS 5", reportsPlaybacks: false }] });
  expect(await resume()).toBe("200");
  await hog.say(beat(4));
  await status(api, show).toMatchObject({ consoles: [{ hogVersion: 4, model: "Hog 4", reportsPlaybacks: true }] });
  expect(await resume()).toBe("422 unsupported-action");
  await api.call("PATCH", `/consoles/${id}`, { hogVersion: 5 });
  expect(await resume()).toBe("200");
  expect(await api.call("PATCH", `/consoles/${id}`, { hogVersion: null })).toMatchObject({ hogVersion: null });

  expect(await hog.take(2)).toEqual(Array(2).fill("/hog/playback/resume/1/4 f 1.000000"));
});

test("on OS 5 what was last sent is shown as assumed", async ({ api, show, openHog }) => {
  const hog = await openHog();
  await api.createConsole(show.id, { ...hog.settings, dialect: "string" });
  const cue = await api.createObject(show.id, { type: "list", number: 515, cue: "10" });
  hog.beat();
  await status(api, show).toMatchObject({ consoles: [{ link: "heard" }], playbacks: [] });

  await api.tap({ objectId: cue.id });

  expect(await hog.take(1)).toEqual(['/hog/playback/go/0 s "515.10"']);
  expect((await api.status(show.id)).playbacks).toEqual([
    { type: "list", number: "515", cue: "10", state: "running", reported: false, assumed: true },
  ]);
});

test("a release that a Hog 4 never reports is shown as assumed, even if its Go is reported after it", async ({
  api,
  show,
}) => {
  await api.createConsole(show.id, { name: "Simulator", virtual: true });
  const scene = await api.createObject(show.id, SCENE);
  const marker = await api.createObject(show.id, { type: "list", number: 1 });

  for (const release of [go(scene, "release"), releaseAll(show)]) {
    await api.tap({ objectId: scene.id });
    await status(api, show).toMatchObject({
      playbacks: expect.arrayContaining([expect.objectContaining({ number: "4", state: "running", reported: true })]),
    });
    await burst(api, go(scene), release, go(marker));
    await status(api, show).toMatchObject({
      playbacks: [
        { cue: "1", reported: true },
        { state: "released", reported: false, assumed: true },
      ],
    });
    await api.tap({ objectId: marker.id, action: "release" });
  }
});

for (const [hogVersion, obeyed] of [
  [4, ["1", "3"]],
  [5, ["1", "2", "3"]],
] as const) {
  test(`the simulator plays version ${hogVersion}, with its flaws`, async ({ api, show }) => {
    const { id } = await api.createConsole(show.id, { name: "Simulator", virtual: true, hogVersion });
    const heard = async () =>
      (await api.call<{ direction: string; address: string }[]>("GET", `/consoles/${id}/traffic`))
        .filter(({ direction }) => direction === "in")
        .map(({ address }) => address);

    for (const [n, dialect] of ["address", "argument", "string"].entries()) {
      await api.call("POST", "/triggers/test", { consoleId: id, list: n + 1, dialect });
    }
    await api.tap({ objectId: (await api.createObject(show.id, { type: "list", number: 3, cue: "32.6" })).id });
    await api.tap({ objectId: (await api.createObject(show.id, { type: "group", number: 1 })).id });

    await expect
      .poll(() => api.call("GET", `/consoles/${id}/simulator`))
      .toMatchObject({ lastEntered: "Group 1", playbacks: obeyed.map((number) => ({ number, state: "running" })) });
    await expect.poll(heard).toEqual(expect.arrayContaining([HEARTBEATS[hogVersion], "/hog/status/commandline"]));
    expect((await heard()).filter((address) => address.startsWith("/hog/playback/"))).toEqual(
      hogVersion === 5 ? [] : ["1.1", "3.1", "3.32.599998"].map((cue) => `/hog/playback/go/0/${cue}`),
    );
  });
}

test("a Hog 4 with the dialect that it ignores has that as its problem, and keeps the dialect", async ({
  api,
  show,
  openHog,
}) => {
  const hog = await openHog();
  await api.createConsole(show.id, { ...hog.settings, dialect: "argument" });

  await hog.say(beat(4));
  await status(api, show).toMatchObject({ consoles: [{ problem: expect.stringContaining("ignore a number") }] });
  await api.tap({ objectId: (await api.createObject(show.id, SCENE)).id });

  expect(await hog.take(1)).toEqual(["/hog/playback/go/1 i 4"]);
});
