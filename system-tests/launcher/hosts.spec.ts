import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Subscriber } from "../support/events";
import { sceneGo, write } from "../support/in-force";
import { PARTS } from "../support/installation";
import { sql } from "../support/sql";
import { test } from "../support/subscribing";
import { expect } from "../support/test";
import { health } from "./checks";
import { CRON, copyBadly, turkish, WallClock } from "./odd-host";

test.skip(process.platform !== "linux", "It needs glibc's locales and libfaketime.");

// biome-ignore lint/suspicious/noTemplateCurlyInString: it is there for a configuration library to trip over.
const ODD_NAME = "Hall 2, FOH: \"Bühne\" 舞台 $HOME ${x} 100% [a] #1 & 'b' \\ ; *?!";

test("an odd host, a wrong clock, a missing drive, a hang, a bad copy and a restore cost nothing", {
  tag: "@long",
}, async ({ installation, desk, receiver }) => {
  const { scratch } = installation;
  const clock = new WallClock(scratch);
  // So that the true time, with which the test ends, is a later day. Files get their times from the true clock.
  clock.setWrongBy(-2);
  const hosts = join(scratch, "hosts");
  writeFileSync(hosts, "127.0.0.1 localhost node_red.local\n");
  const lan = { JAVA_TOOL_OPTIONS: `-Djdk.net.hosts.file=${hosts} -Dfile.encoding=ISO-8859-9` };
  const backups = join(scratch, "usb/backups");
  mkdirSync(join(scratch, "usb"));
  installation.dir = join(scratch, ODD_NAME, "data");
  mkdirSync(installation.dir, { recursive: true });
  writeFileSync(join(installation.dir, "settings.properties"), `backup.folder=${backups}\n`);
  installation.options.env = { ...CRON, ...turkish(scratch), ...clock.env, ...lan, TZ: "XYZ-13:45", PGPORT: "x" };

  const command = await installation.start("--no-demo");
  const { api } = installation;
  const show = await api.createShow("IŞIK ışık");
  const scene = await api.createObject(show.id, { type: "scene", number: 1 });
  await api.createConsole(show.id, desk.settings);
  await api.call("POST", "/webhooks", { url: receiver.url.replace("127.0.0.1", "node_red.local") });

  const taps: string[] = [];
  const renumberAndTap = async () => {
    const number = taps.length + 1;
    await expect.poll(async () => (await write(api, "PATCH", `/objects/${scene.id}`, { number })).inForce).toBe("true");
    taps.push((await api.tap({ objectId: scene.id })).triggerId);
    expect(await desk.take(1)).toEqual([sceneGo(number)]);
    await expect.poll(() => receiver.ids).toEqual(taps);
  };
  const expectWholeHistory = async () => {
    // Setting the retention prunes at once.
    await api.call("PUT", "/triggers/retention", { days: 90 });
    expect((await api.history(show.id)).map(({ triggerId }) => triggerId).sort()).toEqual(taps.toSorted());
  };
  const system = async () => JSON.stringify(await api.call("GET", "/system"));
  const metrics = async () => (await api.send("GET", "/system/metrics")).text;
  const dailyYears = () => readdirSync(backups).flatMap((name) => /^daily-(\d{4}).*zip$/.exec(name)?.[1] ?? []);
  await renumberAndTap();

  await test.step("a backup drive that is not mounted is a fault, and nothing lands in its place", async () => {
    await expect.poll(system).toMatch(/"fault","problem":"No backups are made: [^"]*usb\/backups/);
    expect(await installation.run("status")).toMatch(/^Fault: No backups are made.*\n {2}Mount the drive/m);
    expect(await metrics()).toContain('showboard_backup_ok{part="launcher"} 0');
    await expect(installation.run("backup")).rejects.toThrow(/may not be mounted/);
    expect(existsSync(backups)).toBe(false);
    mkdirSync(backups);
  });

  await test.step("a clock that is years wrong, either way, deletes nothing and stops nothing", async () => {
    // Or it might sleep through the whole time for which the clock is ahead.
    await sql(installation, "postgres", "alter system set autovacuum_naptime = 2");
    await sql(installation, "postgres", "select pg_reload_conf()");
    for (const days of [-2, 800, -800, 0]) {
      clock.setWrongBy(days);
      const years = [...dailyYears(), `${clock.year}`].sort();
      await expect.poll(() => dailyYears().sort()).toEqual(years);
      await renumberAndTap();
      await expectWholeHistory();
    }
    expect(await metrics()).toContain('showboard_backup_ok{part="launcher"} 1');
    // The first event of its topic, so Kafka's client has to look that up.
    const board = await api.createBoard(show.id, "After the correction");
    await expect.poll(async () => JSON.stringify(await api.sync(show.id))).toContain(board.id);
    await sql(installation, "postgres", "create table unswept as select generate_series(1, 2000)");
    const swept = "select from pg_stat_user_tables where relname = 'unswept' and autovacuum_count > 0";
    await expect.poll(() => sql(installation, "postgres", swept), { message: "PostgreSQL vacuums" }).toBe(1);
  });

  const backup = join(scratch, ODD_NAME, "Freitag ü.zip");
  await installation.run("backup", backup);
  for (let tap = 0; tap < 5; tap++) await renumberAndTap();

  await test.step("a part that hangs is restarted, and no other is", async () => {
    const pids = () => PARTS.map((part) => installation.status.processes[part].pid);
    const before = pids();
    const { pid } = installation.status.processes["trigger-service"];
    process.kill(pid, "SIGSTOP");
    await command.printed(/Restarting: trigger-service had stopped answering/);
    await expect.poll(() => health(installation)).toMatchObject({ status: 200 });
    expect(before.filter((one) => !pids().includes(one))).toEqual([pid]);
    expect(await system()).toContain("trigger-service did not answer for 30 seconds");
    expect(await metrics()).toContain('showboard_hangs_total{part="launcher"} 1');
  });
  await command.signal("SIGTERM");

  await test.step("a bad copy of the folder is mended, and backed up from cron", async () => {
    const copy = `${installation.dir} (copy)`;
    copyBadly(installation.dir, copy, 0o755);
    installation.dir = copy;
    installation.options.env = { ...CRON, ...lan };
    expect(await installation.run("backup")).toContain(backups);
    for (const file of ["admin-token", "secrets.json"]) expect(statSync(join(copy, file)).mode & 0o777).toBe(0o600);
    expect(statSync(copy).mode & 0o777).toBe(0o700);
  });

  await test.step("a restore repeats no webhook and no event", async () => {
    await installation.run("restore", backup);
    await installation.start();
    await renumberAndTap();
    await expectWholeHistory();

    const subscriber = await Subscriber.open(installation.status.kafka, show.id);
    await expect.poll(() => subscriber.everyId("showboard.triggers")).toEqual(taps);
    await subscriber.close();
  });
});
