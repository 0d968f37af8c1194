import { existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { kill } from "../launcher/checks";
import { inCheckout } from "../support/checkout";
import { Installation, SERVICES } from "../support/installation";
import { residentIn } from "../support/resident";
import { expect, test } from "../support/test";

type Service = (typeof SERVICES)[number];

const CHOICE = inCheckout(".build/choice");
const IDLE_MS = 60_000;
const CRASHES = 3;
// The launcher waits longer before it restarts a service that had only just started.
const BETWEEN_CRASHES_MS = 31_000;
const LOOK_MS = 20;
const TICKS_A_SECOND = 100;

const procFile = (installation: Installation, service: Service, file: string) =>
  readFileSync(`/proc/${installation.status.processes[service].pid}/${file}`, "utf8");
const median = (figures: number[]) => Number(figures.toSorted((a, b) => a - b)[figures.length >> 1]?.toFixed(2));

async function until(holds: () => Promise<boolean>): Promise<void> {
  while (!(await holds().catch(() => false))) await sleep(LOOK_MS);
}

/** Kills a service. Gives the seconds until it works again: from its new process's start, and from the kill. */
async function crash(installation: Installation, service: Service, works: () => Promise<unknown>) {
  const port = /QUARKUS_HTTP_PORT=(\d+)/.exec(procFile(installation, service, "environ"))?.[1];
  const killedAt = performance.now();
  const killed = kill(installation, service);
  await until(async () => !existsSync(`/proc/${killed}`));
  await until(async () => (await fetch(`http://127.0.0.1:${port}/q/health/ready`)).ok);
  const readyAt = Number.parseFloat(readFileSync("/proc/uptime", "utf8"));
  await until(() => works().then(() => true));
  const gap = (performance.now() - killedAt) / 1000;
  await until(async () => installation.status.processes[service].pid !== killed);
  const stat = procFile(installation, service, "stat").replace(/^.*\) /s, "");
  return { start: readyAt - Number(stat.split(" ")[19]) / TICKS_A_SECOND, gap };
}

async function measure(installation: Installation) {
  await installation.start();
  const { api } = installation;
  const show = await api.createShow();
  await api.createConsole(show.id, { name: "Simulator", virtual: true });
  const scene = await api.createObject(show.id, { type: "scene", number: 1 });
  const works: Record<Service, () => Promise<unknown>> = {
    "show-object-service": () => api.objects(show.id),
    "board-service": () => api.boards(show.id),
    "trigger-service": () => api.tap({ objectId: scene.id }),
    "sync-service": () => api.sync(show.id),
  };
  await sleep(IDLE_MS);
  const rows = SERVICES.map((service) => ({
    service,
    idle: residentIn(procFile(installation, service, "status")),
    crashes: [] as { start: number; gap: number }[],
  }));
  for (let round = 0; round < CRASHES; round++) {
    for (const { service, crashes } of rows) {
      crashes.push(await crash(installation, service, works[service]));
      await sleep(BETWEEN_CRASHES_MS / SERVICES.length);
    }
  }
  return rows.map(({ service, idle, crashes }) => ({
    service,
    idleMB: idle.now,
    anonymousMB: idle.anonymous,
    startSeconds: median(crashes.map(({ start }) => start)),
    gapSeconds: median(crashes.map(({ gap }) => gap)),
  }));
}

test("a native service idles under 100 MB and is ready in under a second, beside the JVM", async () => {
  test.skip(!existsSync(CHOICE), "It needs './showboard build --native' first.");
  const [jvm, native] = readFileSync(CHOICE, "utf8").trim().split(" ");
  for (const build of [native, jvm]) {
    const installation = await Installation.create();
    installation.options = { env: { ...process.env, SHOWBOARD_BUILD: inCheckout(`.build/${build}`) } };
    const rows = await measure(installation).finally(() => installation.dispose(test.info().outputPath(`${build}`)));
    console.log(build === native ? "Native" : "JVM");
    console.table(rows);
    for (const { service, idleMB, startSeconds } of build === native ? rows : []) {
      expect.soft(idleMB, `${service}, idle MB`).toBeLessThan(100);
      expect.soft(startSeconds, `${service}, seconds to ready`).toBeLessThan(1);
    }
  }
});
