import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Api } from "../support/api";
import { inCheckout } from "../support/checkout";
import { SERVICES } from "../support/installation";
import { IN_CONTAINERS } from "../support/network";
import { expect, test } from "../support/test";

const FOLDER = inCheckout("deploy/monitoring");

const LAUNCHERS_OWN = ["showboard_hangs_total"];

const read = (file: string) => readFileSync(join(FOLDER, file), "utf8");

function promtool(args: string[], input?: string): void {
  try {
    execFileSync("promtool", args, { cwd: FOLDER, input, encoding: "utf8", stdio: "pipe" });
  } catch (failure) {
    throw new Error(`${failure}\n${(failure as { stdout?: string }).stdout ?? ""}`);
  }
}

const scrape = async (api: Api) => (await api.send("GET", "/system/metrics")).text;

const absentFrom = (metrics: string, names: string[]) =>
  names.filter((name) => !new RegExp(`^(# TYPE )?${name}[{ ]`, "m").test(metrics));

function sampleOf(metrics: string, name: string, ...labels: string[]): number {
  const line = metrics
    .split("\n")
    .find((one) => one.startsWith(`showboard_${name}{`) && labels.every((label) => one.includes(label)));
  return Number(line?.split(" ").at(-1));
}

test("the alert rules fire when they should, and the dashboard's queries parse", () => {
  promtool(["check", "rules", "alerts.yaml"]);
  promtool(["test", "rules", "alerts.test.yaml"]);
  const { panels }: { panels: { targets: { expr: string }[] }[] } = JSON.parse(read("dashboard.json"));
  const rules = panels.flatMap(({ targets }) => targets).map(({ expr }, at) => ({ record: `panel:${at}`, expr }));
  const file = test.info().outputPath("panels.yaml");
  writeFileSync(file, JSON.stringify({ groups: [{ name: "panels", rules }] }));
  promtool(["check", "rules", file]);
});

test("each metric that the rules, the dashboard and the manual name exists", async ({ api, show, desk }) => {
  await api.createConsole(show.id, { ...desk.settings, name: 'A "quoted" \\ name' });
  const texts = ["alerts.yaml", "dashboard.json", "../../docs/operating.md"].map(read).join();
  const named = [...new Set(texts.match(/showboard_\w+/g))].filter((name) => !LAUNCHERS_OWN.includes(name));
  expect(named.length).toBeGreaterThan(15);
  await expect(async () => {
    const metrics = await scrape(api);
    promtool(["check", "metrics"], metrics);
    expect(absentFrom(metrics, named)).toEqual([]);
    for (const part of SERVICES) {
      for (const name of ["up", "database_up", "kafka_up"]) expect(sampleOf(metrics, name, `part="${part}"`)).toBe(1);
    }
  }).toPass({ timeout: 30_000 });
});

test("the launcher's metrics are among them, with no fault", async ({ api }) => {
  test.skip(IN_CONTAINERS, "Containers have no launcher.");
  await expect(async () => {
    const metrics = await scrape(api);
    expect(absentFrom(metrics, LAUNCHERS_OWN)).toEqual([]);
    expect(sampleOf(metrics, "faults", 'part="launcher"')).toBe(0);
  }).toPass({ timeout: 30_000 });
});

test("taps, refusals and consoles show in the metrics", async ({ api, show, desk }) => {
  const { id } = await api.createConsole(show.id, desk.settings);
  const scene = await api.createObject(show.id, { type: "scene", number: 1 });
  const before = await scrape(api);

  await api.tap({ objectId: scene.id });
  const late = await api.send("POST", "/triggers", { triggerId: randomUUID(), objectId: scene.id, sentAt: 1 });
  expect(late.outcome).toBe("409 expired");

  const after = await scrape(api);
  const grew = (name: string, ...labels: string[]) =>
    sampleOf(after, name, ...labels) - sampleOf(before, name, ...labels);
  expect(grew("taps_sent_total")).toBeGreaterThan(0);
  expect(grew("tap_latency_seconds_count", 'kind="direct"')).toBeGreaterThan(0);
  expect(grew("taps_refused_total", 'code="expired"')).toBeGreaterThan(0);
  expect(sampleOf(after, "console_state", id, 'state="send-only"')).toBe(1);
  expect(sampleOf(after, "console_state", id, 'state="disconnected"')).toBe(0);
});

test("the services' own metrics are not served to the venue's network", async ({ api }) => {
  expect((await fetch(`${api.url}/q/metrics`)).status).toBe(404);
});
