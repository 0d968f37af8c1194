import type { Api } from "../support/api";
import type { Show } from "../support/model";
import { expect, test } from "../support/test";

const goOf = (number: number) => `/hog/playback/go/1/${number} f 1.000000`;
const scene = (api: Api, show: Show, number: number, ...aimedAt: { id: string }[]) =>
  api.createObject(show.id, { type: "scene", number, consoleIds: aimedAt.map(({ id }) => id) });
const copyOf = async (api: Api, show: Show) => ({
  id: (await api.call<{ showId: string }>("POST", `/show-files/${show.id}/duplicate`)).showId,
});
const states = async (api: Api, show: Show) =>
  Object.fromEntries((await api.status(show.id)).playbacks.map(({ number, state }) => [number, state]));

test("what was aimed at a dead console fires at its backup, after that is deleted too, and in a copy of the show", async ({
  api,
  show,
  desk,
  openHog,
}) => {
  const [second, third] = [await openHog(), await openHog()];
  const main = await api.createConsole(show.id, { ...desk.settings, aimedOnly: true });
  const spare = await api.createConsole(show.id, { ...third.settings, name: "A spare", backupFor: main.id });
  const backup = await api.createConsole(show.id, { ...second.settings, name: "Backup", backupFor: main.id });
  const [aimed, unaimed] = [await scene(api, show, 1, main), await scene(api, show, 2)];

  for (const [next, dead, hog] of [
    [backup, main, second],
    [spare, backup, third],
  ] as const) {
    await api.call("POST", `/consoles/${next.id}/switch-over`);
    await api.delete(`/consoles/${dead.id}`);
    await api.tap({ objectId: aimed.id });
    expect((await api.send("POST", "/triggers", { objectId: unaimed.id })).outcome).toBe("409 no-console");
    expect(await hog.take(1)).toEqual([goOf(1)]);
  }
  expect([await desk.take(), await second.take()]).toEqual([[], []]);

  const copy = await copyOf(api, show);
  const [copied] = await api.consoles(copy.id);
  expect(await api.objects(copy.id)).toMatchObject([{ consoleIds: [copied?.id] }, { consoleIds: [] }]);
  await api.delete(`/shows/${copy.id}`);
});

test("what was aimed at a backup stays with its main when the backup is deleted", async ({
  api,
  show,
  desk,
  openHog,
}) => {
  const main = await api.createConsole(show.id, desk.settings);
  const backup = await api.createConsole(show.id, { ...(await openHog()).settings, backupFor: main.id });
  const aimed = await scene(api, show, 1, backup);

  await api.delete(`/consoles/${backup.id}`);
  await api.tap({ objectId: aimed.id });

  expect(await desk.take(1)).toEqual([goOf(1)]);
});

for (const aimedOnly of [true, false]) {
  test(`a backup gets what its console got, with aimedOnly ${aimedOnly} and the opposite on the backup`, async ({
    api,
    show,
    desk,
    openHog,
  }) => {
    const standIn = await openHog();
    await api.createConsole(show.id, desk.settings);
    const main = await api.createConsole(show.id, { ...(await openHog()).settings, aimedOnly });
    const backup = await api.createConsole(show.id, { ...standIn.settings, backupFor: main.id, aimedOnly: !aimedOnly });
    const [aimed, unaimed] = [await scene(api, show, 1, main), await scene(api, show, 2)];

    await api.call("POST", `/consoles/${backup.id}/switch-over`);
    await api.tap({ objectId: unaimed.id });
    await api.call("POST", "/triggers/release-all", { showId: show.id });
    await api.tap({ objectId: aimed.id });

    await expect.poll(() => standIn.heard.at(-1)).toBe(goOf(1));
    expect(standIn.heard.slice(0, -1)).toEqual(aimedOnly ? [] : await desk.take(6));
  });
}

test("Release All is shown only for the consoles that it was sent to", async ({ api, show, desk, openHog }) => {
  const foyer = await openHog();
  const stage = await api.createConsole(show.id, desk.settings);
  const aimedOnly = await api.createConsole(show.id, { ...foyer.settings, aimedOnly: true });
  const scenes = [
    await scene(api, show, 1, aimedOnly),
    await scene(api, show, 2),
    await scene(api, show, 3, stage, aimedOnly),
  ];

  for (const { id } of scenes) await api.tap({ objectId: id });
  await api.call("POST", "/triggers/release-all", { showId: show.id });

  expect(await foyer.take(2)).toEqual([goOf(1), goOf(3)]);
  expect(await states(api, show)).toEqual({ 1: "running", 2: "released", 3: "running" });
});

test("a backup is not shown running what only its main was sent", async ({ api, show, desk, openHog }) => {
  const main = await api.createConsole(show.id, desk.settings);
  const backup = await api.createConsole(show.id, { ...(await openHog()).settings, backupFor: main.id });
  await api.tap({ objectId: (await scene(api, show, 1)).id });

  await api.call("POST", `/consoles/${backup.id}/switch-over`);
  expect(await states(api, show)).toEqual({});
  await api.call("POST", `/consoles/${main.id}/switch-over`);
  expect(await states(api, show)).toEqual({ 1: "running" });
});

test("another desk's scene of the same number does not light a tile that is aimed elsewhere", async ({
  api,
  show,
  desk,
  openHog,
}) => {
  const foyer = await openHog();
  await api.createConsole(show.id, desk.settings);
  await api.createConsole(show.id, { ...foyer.settings, aimedOnly: true });
  await scene(api, show, 1);

  for (const number of [1, 9]) await foyer.say(`/hog/playback/go/1/${number}`);

  await expect.poll(() => states(api, show)).toEqual({ 9: "running" });
});

test("an object's own Release All is shown, and so is another show's at the same desk", async ({ api, show, desk }) => {
  const other = await api.createShow();
  for (const { id } of [show, other]) await api.createConsole(id, desk.settings);
  const running = await scene(api, show, 1);
  const messages = ["pig 1", "release 1", "release 0", "pig 0"].map((stroke) => ({
    address: `/hog/hardware/${stroke.slice(0, -2)}`,
    args: [{ type: "i", value: Number(stroke.slice(-1)) }],
  }));
  const own = await api.createObject(show.id, { type: "macro", number: 1, messages });

  for (const release of [
    () => api.tap({ objectId: own.id }),
    () => api.call("POST", "/triggers/release-all", { showId: other.id }),
  ]) {
    await api.tap({ objectId: running.id });
    expect(await states(api, show)).toEqual({ 1: "running" });
    await release();
    expect(await states(api, show)).toEqual({ 1: "released" });
  }
  await api.delete(`/shows/${other.id}`);
});

test("equipment with the osc driver is sent objects' own messages and nothing of a Hog's", async ({
  api,
  show,
  desk,
  openHog,
}) => {
  const sound = await openHog();
  const hog = await api.createConsole(show.id, desk.settings);
  const equipment = await api.createConsole(show.id, { ...sound.settings, name: "Sound", driver: "osc" });
  const own = await api.createObject(show.id, { type: "macro", number: 1, messages: [{ address: "/go", args: [] }] });

  await api.tap({ objectId: (await scene(api, show, 1)).id });
  await api.call("POST", "/triggers/release-all", { showId: show.id });
  const misaimed = await api.send("POST", "/triggers", { objectId: (await scene(api, show, 2, equipment)).id });
  await api.tap({ objectId: own.id });

  expect([misaimed.outcome, await sound.take(1)]).toEqual(["409 no-console", ["/go"]]);
  expect((await desk.take(7)).at(-1)).toBe("/go");
  const mixed = await api.send("PATCH", `/consoles/${equipment.id}`, { backupFor: hog.id, enabled: false });
  expect([mixed.outcome, mixed.problem?.detail]).toEqual(["400 invalid", expect.stringContaining("driver must")]);
  const copy = await copyOf(api, show);
  expect((await api.consoles(copy.id)).map(({ driver }) => driver)).toEqual(["hog", "osc"]);
  await api.delete(`/shows/${copy.id}`);
});
