import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { Kafka, logLevel, Partitioners } from "kafkajs";
import { WebSocket } from "ws";
import { health } from "../launcher/checks";
import { PARTS } from "../support/installation";
import { LiveSocket } from "../support/socket";
import { sql } from "../support/sql";
import { expect, test } from "../support/test";
import { Rehearsal } from "./rehearsal";
import { SmallDisk } from "./small-disk";

const TOPICS = ["show-objects", "boards", "triggers", "devices"].map((name) => `showboard.${name}`);

test.skip(process.platform !== "linux", "The small disk needs Linux's mount namespaces.");

test("each hazard gets a clear error or a clean recovery, while other devices carry on", async ({
  installation,
  browser,
  openHog,
}) => {
  test.setTimeout(600_000);
  const disk = await SmallDisk.start(installation, "--no-demo");
  const { api } = installation;
  const others = await Rehearsal.begin(installation, browser, 7);
  const hog = await openHog();
  const show = await api.createShow();
  const list = await api.createObject(show.id, { type: "list", number: 1 });
  const board = await api.createBoard(show.id, "Large");
  await api.createConsole(show.id, hog.settings);
  const tiles = Array.from({ length: 5000 }, (_, x) => ({
    id: randomUUID(),
    objectId: list.id,
    x,
    y: 0,
    width: 1,
    height: 1,
  }));
  await api.edit(
    board.id,
    tiles.map((tile) => ({ op: "add", ...tile })),
  );
  const pids = () => PARTS.map((part) => installation.status.processes[part].pid);
  const firstPids = pids();
  const findings = async () => JSON.stringify(await api.call("GET", "/system"));
  const dial = (path: string, token = api.token) =>
    new WebSocket(`${api.url.replace("http", "ws")}/api/v1${path}`, { headers: { Authorization: `Bearer ${token}` } });

  try {
    await test.step("an unreadable event on each topic is set aside and reported", async () => {
      const kafka = new Kafka({ brokers: [installation.status.kafka], logLevel: logLevel.NOTHING });
      const producer = kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner });
      const hollow = JSON.stringify({ specversion: "1.0", type: "showboard.BoardChanged", data: { showId: show.id } });
      const messages = [Buffer.from([0xff, 0, 0xfe]), "{", null, hollow].map((value) => ({ key: "stranger", value }));
      await producer.connect();
      for (const topic of TOPICS) await producer.send({ topic, messages });
      await producer.disconnect();
      const topicsRead = { "show-object-service": 1, "board-service": 2, "trigger-service": 3, "sync-service": 3 };
      for (const [service, count] of Object.entries(topicsRead)) {
        await expect
          .poll(findings)
          .toContain(`${service} has set aside messages that it could not read or apply: ${count * 4} `);
      }
      await others.carriesOn("edits", "sent");
    });

    await test.step("an event that always fails holds up nothing else, and its copies are then repaired", async () => {
      const cursed = await api.createShow();
      const copies = Object.entries({ boards: "objects", triggers: "objects", sync: "records" });
      const inEach = (statement: (table: string) => string) =>
        Promise.all(copies.map(([database, table]) => sql(installation, database, statement(table))));
      await inEach(
        (table) => `create function refuse() returns trigger language plpgsql as $$ begin raise 'No'; end $$;
          create trigger refuse before insert on ${table} for each row when (new.show_id = '${cursed.id}')
          execute function refuse()`,
      );
      const { id } = await api.call<{ id: string }>("POST", "/objects", { showId: cursed.id, type: "list", number: 1 });
      const device = await api.addDevice({ role: "operator" });
      await api.delete(`/devices/${device.id}`);
      await expect.poll(async () => (await device.api.send("GET", "/boards")).status).toBe(401);
      await others.carriesOn("edits", "sent");
      for (const service of ["board-service", "trigger-service", "sync-service"]) {
        await expect.poll(findings).toContain(`${service} cannot apply a change to the show ${cursed.id}`);
      }

      await inEach(() => "drop function refuse cascade");
      await expect.poll(() => inEach((table) => `select from ${table} where id = '${id}'`)).toEqual([1, 1, 1]);
      await expect.poll(findings).not.toContain("cannot apply");
    });

    await test.step("200 devices that come back at once each get the whole show", async () => {
      await expect.poll(async () => (await api.sync(show.id)).records.length).toBeGreaterThan(tiles.length);
      const whole = (await api.send("GET", `/sync/shows/${show.id}`)).text.length;
      const sockets = Array.from(
        { length: 200 },
        () => [dial(`/sync/shows/${show.id}/live`), dial("/triggers/live")] as const,
      );
      const sizes = sockets.map(
        async ([sync, taps]) => (await Promise.all([once(sync, "message"), once(taps, "message")]))[0][0].length,
      );
      await others.carriesOn("edits", "sent");
      expect(Math.min(...(await Promise.all(sizes)))).toBeGreaterThan(whole);
      for (const socket of sockets.flat()) socket.terminate();
    });

    await test.step("a device that stops reading is dropped, and catches up when it is back", async () => {
      const stalled = dial(`/sync/shows/${show.id}/live`);
      const { clock } = JSON.parse(`${(await once(stalled, "message"))[0]}`);
      const reading = await LiveSocket.open(api, `/sync/shows/${show.id}/live?since=${clock}`);
      const closed = once(
        stalled.on("error", () => undefined),
        "close",
      );
      stalled.pause();
      // Each republish is a megabyte for every device. The sockets' own buffers take the first few.
      for (let round = 0; round < 20; round++) {
        const seen = reading.received("changes").length;
        await api.call("POST", "/boards/republish");
        await expect.poll(() => reading.received("changes").length, { intervals: [50] }).toBeGreaterThan(seen);
      }
      await others.carriesOn("edits", "sent");
      stalled.resume();
      await closed;
      const back = await LiveSocket.open(api, `/sync/shows/${show.id}/live?since=${clock}`);
      await expect.poll(() => back.holds("item").length).toBe(tiles.length);
      expect(reading.closed).toBe(false);
      back.close();
      reading.close();
    });

    await test.step("a device that floods taps is told so, and only its allowance is sent", async () => {
      const flooder = await LiveSocket.open((await api.addDevice({ role: "operator" })).api, "/triggers/live");
      const began = Date.now();
      for (let burst = 1; burst <= 10; burst++) {
        for (let tap = 0; tap < 2000; tap++)
          flooder.send({ type: "trigger", triggerId: randomUUID(), objectId: list.id });
        await expect.poll(() => flooder.received("result").length, { intervals: [10] }).toBe(burst * 2000);
      }
      const answers = flooder.received("result").map(({ code, outcome }) => code ?? outcome);
      const sent = answers.filter((answer) => answer === "sent").length;
      // A flood is read by a slower thread, so on a busy machine some of its taps are too old when their turn comes.
      expect(new Set(answers.filter((answer) => answer !== "expired"))).toEqual(new Set(["sent", "too-many-requests"]));
      expect(sent).toBeLessThanOrEqual(500 + (Date.now() - began) / 2);
      expect(await hog.take(sent)).toHaveLength(sent);
      await others.carriesOn("edits", "sent");
      flooder.close();
    });

    expect(pids(), "no process was restarted for any of that").toEqual(firstPids);

    await test.step("on a full disk edits are refused and taps go on, and all recovers once there is room", async () => {
      const copy = { name: "Copy" };
      await expect
        .poll(async () => {
          disk.fill();
          copy.name += "+";
          return (await api.send("POST", `/boards/${board.id}/duplicate`, copy)).problem;
        })
        .toMatchObject({ code: "unavailable", detail: expect.stringMatching(/disk|database/) });
      await others.carriesOn("sent");
      await expect.poll(findings).toContain("disk has only 0 MB left");
      await others.carriesOn("sent");
      disk.free();
      await expect.poll(() => health(installation)).toMatchObject({ status: 200 });
      await others.carriesOn("edits", "sent");
    });

    const { violations, unjudged } = await others.end();
    expect(violations.slice(0, 20)).toEqual([]);
    expect(unjudged, "cases that the run never met").toEqual([]);
  } finally {
    await others.close();
  }
});
