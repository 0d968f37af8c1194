import { setTimeout as sleep } from "node:timers/promises";
import { manyObjects, upload } from "../support/files";
import type { Changes } from "../support/model";
import { expect, test } from "../support/test";

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return Math.round((performance.now() - start) / 100) / 10;
}

for (const [count, target] of [
  [10_000, 5],
  [100_000, 50],
] as const) {
  test(`${count} objects import in under ${target} s`, async ({ api, show }) => {
    const importing = (file: string, counts: Record<string, number>) => async () =>
      expect(JSON.parse((await upload(api, `/objects/import?showId=${show.id}`, file)).text)).toMatchObject(counts);
    const file = manyObjects(count);
    let { clock } = await api.sync(show.id);

    const imported = await seconds(importing(file, { created: count }));
    const onDevices = await seconds(async () => {
      for (let seen = 0; seen < count; await sleep(100)) {
        const changes = await api.call<Changes>("GET", `/sync/shows/${show.id}?since=${clock}`);
        clock = changes.clock;
        seen += changes.records.filter(({ kind }) => kind === "object").length;
      }
    });
    const again = await seconds(importing(file, { unchanged: count }));
    let showFile = "";
    const exported = await seconds(async () => {
      showFile = (await api.send("GET", `/show-files/${show.id}`)).text;
    });
    let copy = { showId: "" };
    const opened = await seconds(async () => {
      copy = await api.call("POST", "/show-files", showFile);
    });
    console.log({ count, imported, thenOnDevices: onDevices, again, showFile: { exported, opened } });
    expect((await api.send("GET", `/show-files/${copy.showId}`)).text === showFile).toBe(true);
    await api.delete(`/shows/${copy.showId}`);
    expect(imported).toBeLessThan(target);
  });
}
