import { burst, go, releaseAll } from "../support/burst";
import { down, press, typed, up } from "../support/keys";
import { expect, test } from "../support/test";

const RELEASE_ALL = [down("pig"), ...press("release"), up("pig"), up("pig")];
const SCENE = { type: "scene", number: 4 } as const;
const SCENE_GO = "/hog/playback/go/1/4 f 1.000000";
const GROUP = { type: "group", number: 1 } as const;
const own = (...messages: [string, number][]) =>
  messages.map(([address, value]) => ({ address, args: [{ type: "f", value }] }));

test("a Go that follows Release All arrives after it, every time", async ({ api, show, desk }) => {
  await api.createConsole(show.id, desk.settings);
  const scene = await api.createObject(show.id, SCENE);

  for (let round = 0; round < 10; round++) {
    expect(await burst(api, releaseAll(show), go(scene))).toEqual(["sent", "sent"]);
    expect(await desk.take(6)).toEqual([...RELEASE_ALL, SCENE_GO]);
  }
});

test("taps that wait for Release All keep their order, and do not wait for a selection behind it", async ({
  api,
  show,
  openHog,
}) => {
  const hog = await openHog("tcp-slip");
  await api.createConsole(show.id, { ...hog.settings, keyGapMs: 40 });
  const [scene, group] = [await api.createObject(show.id, SCENE), await api.createObject(show.id, GROUP)];
  const haze = await api.createObject(show.id, { type: "macro", number: 1, messages: own(["/haze", 1]) });

  await burst(api, go(scene), releaseAll(show), go(group), go(scene), go(haze), go(scene, "halt"));

  expect(await hog.take(19)).toEqual([
    SCENE_GO,
    ...RELEASE_ALL,
    SCENE_GO,
    "/haze f 1.000000",
    SCENE_GO.replace("go", "halt"),
    ...typed("group", "one"),
  ]);
});

test("another show's Go waits for Release All at the same desk", async ({ api, show, desk }) => {
  const other = await api.createShow();
  for (const { id } of [show, other]) await api.createConsole(id, { ...desk.settings, keyGapMs: 10 });
  const scene = await api.createObject(other.id, SCENE);

  await burst(api, releaseAll(show), go(scene));

  expect(await desk.take(6)).toEqual([...RELEASE_ALL, SCENE_GO]);
  await api.delete(`/shows/${other.id}`);
});

test("a master's Go and an object's own keys are not passed by a later release", async ({ api, show, desk }) => {
  await api.createConsole(show.id, { ...desk.settings, keyGapMs: 10 });
  const scene = await api.createObject(show.id, SCENE);
  const master = await api.createObject(show.id, { type: "batch", number: 1, master: 3 });
  const messages = own(["/hog/hardware/maingo", 1], ["/hog/hardware/maingo", 0]);
  const mainGo = await api.createObject(show.id, { type: "macro", number: 1, messages });
  const release = SCENE_GO.replace("go", "release");

  await burst(api, go(master), go(scene, "release"), go(mainGo), go(scene, "release"));

  expect(await desk.take(6)).toEqual([...press("go/3"), release, ...press("maingo"), release]);
});

test("a macro follows the selection that was tapped before it", async ({ api, show, desk }) => {
  await api.createConsole(show.id, { ...desk.settings, keyGapMs: 10 });
  const group = await api.createObject(show.id, GROUP);
  const macro = await api.createObject(show.id, { type: "macro", number: 7 });

  await burst(api, go(group), go(macro));

  expect(await desk.take(11)).toEqual([...typed("group", "one"), "/hog/playback/go/2/7 f 1.000000"]);
});

test("a Go that a barrier would make late is refused, and never sent", async ({ api, show, desk }) => {
  await api.createConsole(show.id, { ...desk.settings, keyGapMs: 50 });
  const scene = await api.createObject(show.id, SCENE);
  const group = await api.createObject(show.id, GROUP);
  const presses = Array.from({ length: 10 }, () => own(["/hog/hardware/next", 1], ["/hog/hardware/next", 0])).flat();
  const long = await api.createObject(show.id, { type: "macro", number: 1, messages: presses });

  // Half a second of selection, and then a second of barrier.
  expect(await burst(api, go(group), go(long), go(scene))).toEqual(["sent", "sent", "expired"]);
  await api.tap({ objectId: scene.id, action: "halt" });
  expect(await desk.take(31)).toEqual([
    ...typed("group", "one"),
    ...press(...Array<string>(10).fill("next")),
    SCENE_GO.replace("go", "halt"),
  ]);
});

test("a cut connection lets go of the keys, and moves no fader", async ({ api, show, openHog }) => {
  const hog = await openHog("tcp-length");
  await api.createConsole(show.id, { ...hog.settings, keyGapMs: 50 });
  const faders = Array.from({ length: 18 }, (): [string, number] => ["/hog/hardware/fader/0", 255]);
  const messages = own(["/hog/hardware/flash/1", 1], ...faders, ["/hog/hardware/flash/1", 0]);
  const object = await api.createObject(show.id, { type: "macro", number: 1, messages });

  const answer = api.send("POST", "/triggers", { objectId: object.id });
  await hog.take(2);
  hog.close();
  expect((await answer).outcome).toBe("503 unavailable");
  await hog.take();
  await hog.boot();
  await expect.poll(async () => (await api.status(show.id)).consoles[0]?.link).not.toBe("disconnected");
  await api.tap({ objectId: (await api.createObject(show.id, SCENE)).id });

  await expect.poll(() => hog.heard).toEqual([up("flash/1"), SCENE_GO]);
});
