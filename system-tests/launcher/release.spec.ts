import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SCRIPT } from "../support/command";
import { Subscriber } from "../support/events";
import type { Part } from "../support/installation";
import { PARTS } from "../support/installation";
import { test } from "../support/subscribing";
import { expect } from "../support/test";

const NOBODY = 65_534;
const GO = "/hog/playback/go/0/15 f 1.000000";

test("the release archive runs unprivileged, and survives a wipe by its backup and the loss of Kafka's log", async ({
  installation,
  desk,
  receiver,
}) => {
  const { scratch, dir } = installation;
  const root = join(scratch, "root");
  const script = join(root, "opt/showboard/current/showboard");
  const backup = join(scratch, "under load.zip");

  await test.step("it is packaged, unpacked and installed, and systemd accepts its unit", async () => {
    const version = execFileSync(SCRIPT, ["--version"], { encoding: "utf8" }).trim().replace("Showboard ", "");
    execFileSync(SCRIPT, ["package"], { cwd: scratch });
    execFileSync("tar", ["-xzf", `showboard-${version}.tar.gz`], { cwd: scratch });
    execFileSync(join(scratch, `showboard-${version}/install`), ["--root", root]);
    const unit = join(scratch, "showboard.service");
    writeFileSync(
      unit,
      readFileSync(join(root, "etc/systemd/system/showboard.service"), "utf8").replaceAll("=/opt/", `=${root}/opt/`),
    );
    expect(spawnSync("systemd-analyze", ["verify", "--man=no", unit], { encoding: "utf8" })).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining("showboard"),
    });
    installation.options = { script, cwd: scratch, env: { PATH: "/usr/bin:/bin", JAVA_HOME: process.env.JAVA_HOME } };
    if (process.getuid?.() === 0) {
      execFileSync("chown", [`${NOBODY}:${NOBODY}`, scratch]);
      Object.assign(installation.options, { uid: NOBODY, gid: NOBODY });
    }
  });

  let command = await installation.start("--no-demo");
  const { api } = installation;
  const show = await api.createShow("Gala");
  const list = await api.createObject(show.id, { type: "list", number: 15, name: "Tab\\t 'é'" });
  const board = await api.createBoard(show.id, "Main");
  await api.place(board.id, list.id, { y: -2 });
  await api.createConsole(show.id, desk.settings);
  await api.tap({ objectId: list.id });
  // The webhook gets past the history's newest row, since the taps of a deleted show go with it.
  await api.call("POST", "/webhooks", { url: receiver.url });
  const passing = await api.createShow();
  await api.createConsole(passing.id, { name: "Simulator", virtual: true });
  const macro = await api.createObject(passing.id, { type: "macro", number: 1 });
  await expect.poll(async () => (await api.send("POST", "/triggers", { objectId: macro.id })).status).toBe(200);
  await expect.poll(() => receiver.posts.map(({ body }) => body).join()).toContain(macro.id);
  await api.delete(`/shows/${passing.id}`);
  const [panel, stolen] = [
    await api.addDevice({ role: "operator", boardIds: [board.id] }),
    await api.addDevice({ role: "admin" }),
  ];
  const { clock } = await api.sync(show.id);
  expect((await installation.run("status")).match(/ ready, pid/g)).toHaveLength(PARTS.length);

  const kept: string[] = [];
  await test.step("a backup is taken while objects and tiles come and go", async () => {
    let busy = true;
    const churn = async (row: number) => {
      for (let x = 0; busy; x++) {
        const scene = await api.createObject(show.id, { type: "scene", number: `${x + 1}.${row + 1}` });
        const { id } = await api.place(board.id, scene.id, { x, y: row, width: 1, height: 1 });
        if (row === 0) kept.push(id);
        else await api.delete(`/objects/${scene.id}`);
      }
    };
    const load = Promise.all([0, 1, 2].map(churn));
    await expect.poll(() => kept.length).toBeGreaterThan(5);
    const before = kept.length;
    await installation.run("backup", backup);
    busy = false;
    await load;
    kept.length = before;
    expect(statSync(backup).mode & 0o777).toBe(0o600);
    await expect(installation.run("restore", backup)).rejects.toThrow(/in use/);
  });

  const expectWhole = async () => {
    await expect(async () => {
      const { objects, boards } = await api.snapshot(show.id);
      const items = boards.flatMap((each) => each.items);
      const { records } = await api.sync(show.id);
      const synced = (kind: string) => records.flatMap((record) => (record.kind === kind ? record.id : [])).sort();
      expect(objects).toContainEqual(list);
      expect(items.map(({ id }) => id)).toEqual(expect.arrayContaining(kept));
      expect(items.filter(({ objectId }) => !objects.some(({ id }) => id === objectId))).toEqual([]);
      expect([synced("object"), synced("item")]).toEqual([objects, items].map((all) => all.map(({ id }) => id).sort()));
    }).toPass({ timeout: 60_000 });
    await desk.take();
    const { triggerId } = await panel.api.tap({ objectId: list.id });
    expect(await desk.take(1)).toEqual([GO]);
    await expect.poll(() => receiver.ids).toContain(triggerId);
  };

  await test.step("after a wipe, a damaged backup is refused and the whole one restored", async () => {
    await command.signal("SIGTERM");
    rmSync(dir, { recursive: true });
    const damaged = readFileSync(backup);
    writeFileSync(join(scratch, "damaged.zip"), damaged.fill(0, damaged.length >> 1, (damaged.length >> 1) + 200));
    await expect(installation.run("restore", "damaged.zip")).rejects.toThrow(/not a whole Showboard backup/);
    expect(existsSync(dir)).toBe(false);
    await installation.run("restore", backup);
    command = await installation.start();
    expect(await api.shows()).toMatchObject([{ name: "Gala" }]);
    await expectWhole();
    expect(await api.call("GET", `/sync/shows/${show.id}?since=${clock}`)).toMatchObject({ full: true });
    expect(await api.history(show.id)).toHaveLength(2);
  });

  await test.step("what only Kafka's lost log still had to deliver arrives all the same", async () => {
    await command.signal("SIGKILL");
    const { processes } = installation.status;
    const stop = (...parts: Part[]) => parts.map((part) => process.kill(processes[part].pid, "SIGKILL"));
    stop("trigger-service");
    await api.delete(`/devices/${stolen.id}`);
    await expect.poll(async () => (await stolen.api.send("GET", "/shows")).status).toBe(401);
    stop("sync-service");
    const late = await api.createObject(show.id, { type: "macro", number: 7 });
    const { id } = await api.place(board.id, late.id, { y: -9 });
    kept.push(id);
    const subscriber = await Subscriber.open(installation.status.kafka, show.id);
    await expect
      .poll(() => JSON.stringify(subscriber.events("showboard.boards", "showboard.BoardChanged")))
      .toContain(id);
    await subscriber.close();
    stop("kafka");
    rmSync(join(dir, "kafka"), { recursive: true, maxRetries: 5 });

    // No native image can be built here, so a script stands where the launcher looks for one.
    const lib = join(script, "../lib/board-service");
    writeFileSync(
      join(lib, "board-service-runner"),
      `#!/bin/sh\necho "Run as native"\nexec java -XX:TieredStopAtLevel=1 "$@" -jar "${lib}/quarkus-app/quarkus-run.jar"\n`,
      { mode: 0o755 },
    );
    await installation.start();
    expect(installation.read("logs/board-service.log")).toContain("Run as native");
    await expectWhole();
    await expect.poll(async () => (await panel.api.send("POST", "/triggers", { objectId: late.id })).status).toBe(200);
    await expect.poll(async () => (await stolen.api.send("GET", "/triggers/retention")).status).toBe(401);
  });
});
