import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Fingers } from "../browser/support/fingers";
import { SCREEN, Tablet } from "../browser/support/tablet";
import { venueUrl } from "../support/chromium";
import { Subscriber } from "../support/events";
import { PARTS } from "../support/installation";
import { expect, test } from "../support/test";
import { health, kill } from "./checks";

test.use({ viewport: SCREEN, hasTouch: true, isMobile: true });

const GO = "/hog/playback/go/0/15 f 1.000000";
const PIG_UP = "/hog/hardware/pig f 0.000000";

test("the show goes on with everything but trigger-service down, also across its own death", async ({
  installation,
  openHog,
  page,
}) => {
  await installation.start("--no-demo");
  const { api } = installation;
  const hog = await openHog();
  const show = await api.createShow();
  await api.createConsole(show.id, { ...hog.settings, keyGapMs: 50 });
  const list = await api.createObject(show.id, { type: "list", number: 15 });
  const plot = await api.createObject(show.id, { type: "plot", number: "12345.6789" });
  const board = await api.createBoard(show.id, "Main");
  await api.place(board.id, list.id);
  await page.goto(`${venueUrl(installation.url)}/sign-in?code=${installation.signInCode}`);
  const tablet = new Tablet(page, await Fingers.on(page));
  await tablet.openBoard(board, venueUrl(installation.url));
  const [panel, revoked] = [
    await api.addDevice({ role: "operator", boardIds: [board.id] }),
    await api.addDevice({ role: "admin" }),
  ];
  await api.delete(`/devices/${revoked.id}`);
  await expect.poll(async () => (await revoked.api.send("GET", "/triggers/retention")).status).toBe(401);
  const [first, cutOff] = [randomUUID(), randomUUID()];
  await api.tap({ triggerId: first, objectId: list.id });

  // Killed, they would be restarted. Frozen, they stay down, and are the harder case: they hang whoever calls them.
  const others = PARTS.filter((part) => part !== "trigger-service" && part !== "front-door");
  const pids = others.map((part) => installation.status.processes[part].pid);
  const workers = execFileSync("ps", ["-o", "pid=", "--ppid", `${pids[others.indexOf("postgres")]}`], {
    encoding: "utf8",
  });
  pids.push(...workers.trim().split(/\s+/).map(Number));
  for (const pid of pids) process.kill(pid, "SIGSTOP");
  try {
    await tablet.tapTile("List 15");
    expect(await hog.take(2)).toEqual([GO, GO]);

    const typing = api.send("POST", "/triggers", { triggerId: cutOff, objectId: plot.id });
    await expect.poll(() => hog.heard, { intervals: [5] }).toContain("/hog/hardware/pig f 1.000000");
    const killedAt = Date.now();
    kill(installation, "trigger-service");
    expect((await typing).status).toBe(503);
    await hog.take();
    await expect
      .poll(async () => (await api.send("POST", "/triggers", { triggerId: first, objectId: list.id })).status, {
        intervals: [100],
      })
      .toBe(200);
    console.log(`Taps were answered again ${Date.now() - killedAt} ms after the kill.`);
    expect((await api.send("POST", "/triggers", { triggerId: cutOff, objectId: plot.id })).status).toBe(503);
    expect((await health(installation)).notReady).not.toContain("trigger-service");

    await expect(tablet.connection).toHaveText("Not updating · taps still work");
    const afterRestart = await hog.take();
    expect(afterRestart).toContain(PIG_UP);
    expect(afterRestart.filter((message) => !message.endsWith(" 0.000000"))).toEqual([]);
    await tablet.tapTile("List 15");
    await panel.api.tap({ objectId: list.id });
    expect((await revoked.api.send("POST", "/triggers", { objectId: list.id })).status).toBe(401);
    expect(await hog.take(2)).toEqual([GO, GO]);
  } finally {
    for (const pid of pids) process.kill(pid, "SIGKILL");
  }

  await test.step("when the rest is back, the history and Kafka are complete", async () => {
    await expect(async () => {
      const history = await api.history(show.id);
      expect(history.map(({ outcome }) => outcome)).toEqual(["sent", "sent", "unknown", "sent", "sent"]);
    }).toPass({ timeout: 120_000 });
    await expect.poll(() => health(installation)).toMatchObject({ status: 200 });
    const subscriber = await Subscriber.open(installation.status.kafka, show.id);
    await expect.poll(() => subscriber.events("showboard.triggers", "showboard.ObjectTriggered")).toHaveLength(4);
    await subscriber.close();
    for (const path of ["/shows", `/boards/${board.id}`, "/session"])
      expect((await revoked.api.send("GET", path)).status).toBe(401);
    const logs = readdirSync(join(installation.dir, "logs"))
      .map((file) => installation.read(`logs/${file}`))
      .join();
    for (const secret of [api.token, panel.token, revoked.token, installation.signInCode])
      expect(logs).not.toContain(secret.split(".")[1]);
  });
});
