import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { get } from "node:https";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { Command } from "../support/command";
import { PARTS, SERVICES } from "../support/installation";
import type { Show } from "../support/model";
import { OBJECT_TYPES } from "../support/model";
import { freePort } from "../support/ports";
import { expect, test } from "../support/test";
import { expectRefusal, health, kill } from "./checks";

// A start is costly, so each test here is one story that checks several things on its way.

test("an installation's life, from its first start to a damaged store", async ({ installation, desk }) => {
  let command = await installation.start();
  const { api } = installation;

  await test.step("the first start leaves private files, and no secret on a command line", async () => {
    expect(await health(installation)).toEqual({ status: 200, notReady: [] });
    for (const file of ["admin-token", "status.json", "secrets.json"]) {
      expect(statSync(join(installation.dir, file)).mode & 0o777, file).toBe(0o600);
    }
    expect(statSync(installation.dir).mode & 0o777).toBe(0o700);

    const { url, kafka, processes } = installation.status;
    expect({ url, kafka }).toEqual({ url: installation.url, kafka: expect.stringMatching(/^127\.0\.0\.1:\d+$/) });
    expect(Object.keys(processes).sort()).toEqual([...PARTS].sort());
    expect(processes.postgres.pid).toBe(Number.parseInt(installation.read("postgres/data/postmaster.pid"), 10));
    const running = installation.processes();
    expect(new Set(running.map(({ pid }) => pid))).toEqual(
      new Set([command.pid, ...PARTS.map((part) => processes[part].pid)]),
    );
    for (const secret of Object.values<string>(JSON.parse(installation.read("secrets.json")))) {
      expect(JSON.stringify(running)).not.toContain(secret);
    }
  });

  await test.step("the two tap threads have real-time priority where it is allowed, and no others do", () => {
    const allowed = availableParallelism() > 1 && spawnSync("chrt", ["--fifo", "1", "true"]).status === 0;
    const pids = PARTS.map((part) => installation.status.processes[part].pid).join();
    const threads = spawnSync("ps", ["-L", "-o", "cls=,comm=", "-p", pids], { encoding: "utf8" }).stdout;
    expect(threads.match(/FF +\w+/g) ?? []).toEqual(allowed ? ["FF taps", "FF taps"] : []);
  });

  const demoId =
    await test.step("the demo has every type, two boards and a console that shows what it gets", async () => {
      const shows = await api.shows();
      expect(shows).toMatchObject([{ name: "Demo show" }]);
      const { show, objects, boards, consoles } = await api.snapshot(shows[0]?.id ?? "");
      const placed = new Set(boards.flatMap((board) => board.items.map((item) => item.objectId)));
      expect(new Set(objects.filter(({ id }) => placed.has(id)).map(({ type }) => type))).toEqual(
        new Set(OBJECT_TYPES),
      );
      expect(boards.map((board) => board.viewport)).toMatchObject([{ panX: 0 }, { panX: 0 }]);

      for (const { objectId, action } of boards.flatMap((board) => board.items)) await api.tap({ objectId, action });
      await expect
        .poll(() => api.call("GET", `/consoles/${consoles[0]?.id}/received`))
        .toContainEqual(expect.objectContaining({ address: "/hog/hardware/enter" }));
      return show.id;
    });

  await test.step("a second launcher on the folder is refused and disturbs nothing", async () => {
    const before = installation.status;
    const flags = ["--data", installation.dir, "--bind", "127.0.0.1", "--port", `${await freePort()}`];
    await expectRefusal(new Command(["up", ...flags]), /data folder .* is in use/);
    expect(installation.status).toEqual(before);
    expect((await health(installation)).status).toBe(200);
  });

  const show = await api.createShow("Gala");
  const list = await api.createObject(show.id, { type: "list", number: 15 });
  const board = await api.createBoard(show.id, "Main");
  await api.place(board.id, list.id);
  await api.createConsole(show.id, desk.settings);
  const shows = await api.shows();
  const content = [await api.snapshot(demoId), await api.snapshot(show.id)];

  await test.step("Ctrl-C leaves no process behind", async () => {
    expect(await command.pressCtrlC()).toBe(0);
    expect(installation.processes()).toEqual([]);
    expect(installation.read("logs/postgres.log")).toContain("database system is shut down");
  });

  await test.step("the next start has everything, the same token, and no second demo", async () => {
    command = await installation.start();
    expect(await api.shows()).toEqual(shows);
    expect([await api.snapshot(demoId), await api.snapshot(show.id)]).toEqual(content);
    await api.tap({ objectId: list.id });
    expect(await desk.take(1)).toEqual(["/hog/playback/go/0/15 f 1.000000"]);
  });

  await test.step("a start after the launcher alone was killed replaces its orphans, not a deleted demo", async () => {
    await api.delete(`/shows/${demoId}`);
    await command.signal("SIGKILL");
    const orphans = installation.processes().map(({ pid }) => pid);
    expect(orphans).toHaveLength(PARTS.length);

    command = await installation.start("--no-restart");
    expect(installation.processes().filter(({ pid }) => orphans.includes(pid))).toEqual([]);
    expect(await api.shows()).toMatchObject([{ name: "Gala" }]);
  });

  await test.step("with --no-restart, what is killed stays down and is named, and taps go on", async () => {
    const victims = ["postgres", "kafka", ...SERVICES.filter((service) => service !== "trigger-service")] as const;
    for (const part of victims) {
      const pid = kill(installation, part);
      await command.printed(new RegExp(`Not restarting: ${part}`));
      expect(installation.status.processes[part]).toEqual({ pid, running: false });
    }
    expect(await health(installation)).toEqual({ status: 503, notReady: expect.arrayContaining([...victims]) });
    expect((await api.send("GET", "/shows")).outcome).toBe("503 unavailable");
    await api.tap({ objectId: list.id });
    expect(await desk.take(1)).toEqual(["/hog/playback/go/0/15 f 1.000000"]);
    expect(installation.processes()).toHaveLength(1 + PARTS.length - victims.length);
  });

  await test.step("SIGTERM leaves no process behind", async () => {
    expect(await command.signal("SIGTERM")).toBe(0);
    expect(installation.processes()).toEqual([]);
  });

  await test.step("a damaged store is reported and not replaced", async () => {
    writeFileSync(join(installation.dir, "postgres/data/global/pg_control"), "damage");
    await expectRefusal(installation.launch(), /PostgreSQL could not start.*left as it is/);
    expect(installation.read("postgres/data/global/pg_control")).toBe("damage");
    expect(installation.processes()).toEqual([]);
  });
});

test("interrupted first starts end with exactly one whole demo, served over TLS", async ({
  installation,
}, testInfo) => {
  await test.step("SIGINT while starting leaves no process behind", async () => {
    const command = installation.launch();
    await command.printed(/postgres +up/);
    expect(await command.signal("SIGINT")).toBe(0);
    expect(installation.processes()).toEqual([]);
  });

  await test.step("the launcher is killed while it makes the demo", async () => {
    const command = installation.launch();
    await command.printed(/Making the demo show/);
    // With board-service frozen, the demo can begin but not end.
    const pids = installation.processes().filter(({ commandLine }) => commandLine.includes("board-service"));
    for (const { pid } of pids) process.kill(pid, "SIGSTOP");
    await expect.poll(() => installation.api.shows()).toMatchObject([{ name: expect.stringContaining("unfinished") }]);
    await command.signal("SIGKILL");
    for (const { pid } of pids) process.kill(pid, "SIGCONT");
  });

  const [cert, key] = [testInfo.outputPath("cert.pem"), testInfo.outputPath("key.pem")];
  const subject = ["-subj", "/CN=showboard.test", "-addext", "subjectAltName=IP:127.0.0.1"];
  execFileSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", ...subject, "-out", cert, "-keyout", key], {
    stdio: "ignore",
  });
  await expectRefusal(installation.launch("--tls-cert", cert, "--tls-key", cert), /Cannot use .* for TLS/);
  await installation.start("--tls-cert", cert, "--tls-key", key);

  const fetchSecurely = (url: string) =>
    new Promise<IncomingMessage>((resolve, reject) =>
      get(url, { ca: readFileSync(cert), headers: { Authorization: `Bearer ${installation.token}` } }, resolve).on(
        "error",
        reject,
      ),
    );
  const list = async (path: string) =>
    (await json(await fetchSecurely(`${installation.status.url}/api/v1${path}`))) as Show[];
  const shows = await list("/shows");
  expect(shows).toMatchObject([{ name: "Demo show" }]);
  expect(await list(`/boards?showId=${shows[0]?.id}`)).toHaveLength(2);
  expect(await list(`/consoles?showId=${shows[0]?.id}`)).toHaveLength(1);

  await test.step("a lost sign-in is recovered from the shell, and over TLS its cookie is marked so", async () => {
    const [link = ""] = await new Command(["sign-in", "--data", installation.dir]).printed(/https:\S+(?=\n)/);
    expect((await fetchSecurely(link)).headers["set-cookie"]).toEqual([expect.stringContaining("; Secure")]);
  });
});
