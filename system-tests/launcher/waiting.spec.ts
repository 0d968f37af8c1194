import { writeFileSync } from "node:fs";
import type { Server } from "node:net";
import { join } from "node:path";
import { Fingers } from "../browser/support/fingers";
import { SCREEN, Tablet } from "../browser/support/tablet";
import { inCheckout } from "../support/checkout";
import { venueUrl } from "../support/chromium";
import { SERVICES } from "../support/installation";
import { freePort } from "../support/ports";
import { sql } from "../support/sql";
import { expect, test } from "../support/test";
import { LoneService } from "./lone-service";
import { makeCertificate, servePostgresOverTls } from "./tls-postgres";

test.use({ viewport: SCREEN, hasTouch: true, isMobile: true });

const GO = "/hog/playback/go/0/15 f 1.000000";
const NO_SERVERS = "127.0.0.1 localhost\n";
const BOTH_SERVERS = "127.0.0.1 localhost postgres.test kafka.test\n";

const running: LoneService[] = [];
let postgres: Server | undefined;

test.afterEach(async () => {
  await Promise.all(running.splice(0).map((service) => service.stop()));
  postgres?.close();
});

function overTls(port: number, certificate: string): Record<string, string> {
  return {
    SHOWBOARD_DB_HOST: "postgres.test",
    SHOWBOARD_DB_PORT: `${port}`,
    SHOWBOARD_DB_SSL_MODE: "verify-full",
    SHOWBOARD_DB_SSL_ROOT_CERT: certificate,
  };
}

test("services that start before their servers wait for them, name them, and fire meanwhile", { tag: "@long" }, async ({
  installation,
  openHog,
  page,
}) => {
  await installation.start("--no-demo", "--no-restart");
  const { api, url } = installation;
  const hog = await openHog();
  const show = await api.createShow();
  await api.createConsole(show.id, hog.settings);
  await api.createConsole(show.id, { name: "Spare", host: "127.0.0.1", port: await freePort(), transport: "tcp-slip" });
  const list = await api.createObject(show.id, { type: "list", number: 15 });
  const board = await api.createBoard(show.id, "Main");
  await api.place(board.id, list.id);
  const revoked = await api.addDevice({ role: "admin" });
  await api.delete(`/devices/${revoked.id}`);
  await page.goto(`${venueUrl(url)}/sign-in?code=${installation.signInCode}`);
  const tablet = new Tablet(page, await Fingers.on(page));
  await tablet.openBoard(board, venueUrl(url));
  await expect.poll(async () => (await api.send("GET", "/system")).text).toContain("Spare");

  const hosts = join(installation.scratch, "hosts");
  const certificate = makeCertificate(join(installation.scratch, "postgres.pem"), "postgres.test");
  const port = await freePort();
  const kafka = installation.status.kafka.replace("127.0.0.1", "kafka.test");
  writeFileSync(hosts, NO_SERVERS);
  for (const name of SERVICES) running.push(await LoneService.takeOver(installation, name));
  const all = (route: "live" | "ready") => Promise.all(running.map((service) => service.health(route)));
  const routed = running.filter((_, index) => SERVICES[index] !== "trigger-service");

  await test.step("they listen and say what they wait for, and are sent requests only once that has lasted", async () => {
    for (const service of running) {
      await service.start(hosts, { ...overTls(port, certificate), KAFKA_BOOTSTRAP_SERVERS: kafka });
      await expect.poll(() => service.health("live"), { intervals: [50] }).toBe(200);
      if (routed.includes(service)) expect(await service.health("serving")).toBe(503);
      await expect
        .poll(() => service.log)
        .toContain(`Waiting for PostgreSQL at postgres.test:${port}: the name does not`);
      await expect.poll(() => service.log).toContain(`Waiting for Kafka at ${kafka}: the name does not resolve`);
    }
    for (const service of routed) await expect.poll(() => service.health("serving")).toBe(200);
    expect(await all("ready")).toEqual([503, 503, 200, 503]);
  });

  await test.step("a reloaded panel fires, and the System page names both servers and no service", async () => {
    await page.reload();
    await expect(tablet.connection).toHaveText("Not updating · taps still work");
    await tablet.tapTile("List 15");
    expect(await hog.take(1)).toEqual([GO]);

    await page.evaluate(() => localStorage.clear());
    await page.goto("about:blank");
    await page.goto(venueUrl(url));
    await tablet.tab("System").tap();
    await expect(tablet.row("What is wrong", "PostgreSQL is not answering")).toBeVisible();
    await expect(tablet.row("What is wrong", "Kafka is not answering")).toBeVisible();
    for (const name of SERVICES) await expect(tablet.row("Parts", name)).toContainText("Running");
  });

  await test.step("a revoked device learns no more than that", async () => {
    expect((await revoked.api.send("GET", "/system")).text).not.toContain("Spare");
    for (const path of ["/shows", `/boards/${board.id}`, "/devices", "/system/metrics"])
      expect((await revoked.api.send("GET", path)).status).toBe(503);
    expect((await revoked.api.send("POST", "/triggers", { objectId: list.id })).status).toBe(401);
  });

  await test.step("they take up each server when it answers", async () => {
    writeFileSync(hosts, BOTH_SERVERS);
    for (const service of running) {
      await expect.poll(() => service.log).toContain("No longer waiting for Kafka");
      await expect.poll(() => service.log).toMatch(/Waiting for PostgreSQL[^\n]*Connection refused/);
    }
    postgres = await servePostgresOverTls(port, Number(running[0]?.settings.SHOWBOARD_DB_PORT), certificate);
    const answeredAt = Date.now();
    await expect.poll(() => all("ready"), { intervals: [50] }).toEqual([200, 200, 200, 200]);
    console.log(`All four were ready ${Date.now() - answeredAt} ms after PostgreSQL answered.`);

    for (const path of ["/session", "/system"]) expect((await revoked.api.send("GET", path)).status).toBe(401);
    const later = await api.createObject(show.id, { type: "list", number: 16 });
    await expect(() => api.tap({ objectId: later.id })).toPass();
    expect(await hog.take(1)).toEqual([GO.replace("15", "16")]);
  });
});

test("a service that its database will not take says why, and is sent no requests", { tag: "@long" }, async ({
  installation,
}) => {
  await installation.start("--no-demo", "--no-restart");
  const service = await LoneService.takeOver(installation, "board-service");
  running.push(service);
  const hosts = join(installation.scratch, "hosts");
  writeFileSync(hosts, "127.0.0.1 localhost postgres.test other.test\n");
  const certificate = makeCertificate(join(installation.scratch, "postgres.pem"), "postgres.test");
  const stranger = makeCertificate(join(installation.scratch, "stranger.pem"), "postgres.test");
  const port = await freePort();
  postgres = await servePostgresOverTls(port, Number(service.settings.SHOWBOARD_DB_PORT), certificate);

  const mistakes: [Record<string, string>, RegExp][] = [
    [{ SHOWBOARD_DB_PASSWORD: "wrong" }, /password authentication failed/],
    [overTls(port, stranger), /The TLS handshake failed/],
    [{ ...overTls(port, certificate), SHOWBOARD_DB_HOST: "other.test" }, /The TLS handshake failed/],
  ];
  for (const [settings, reason] of mistakes) {
    await service.start(hosts, settings);
    await expect.poll(() => service.health("live")).toBe(200);
    await expect.poll(() => service.log).toMatch(reason);
    await expect
      .poll(async () => (await installation.api.send("GET", "/system")).text)
      .toContain("board-service cannot use its database");
    // Longer than an outage takes to count.
    await new Promise((resolve) => setTimeout(resolve, 6000));
    expect(await service.health("serving")).toBe(503);
    expect(service.log).not.toContain("consumer group");
  }

  await service.start(hosts, { ...overTls(port, stranger), SHOWBOARD_DB_SSL_MODE: "require" });
  await expect.poll(() => service.health("serving")).toBe(200);
  expect(await service.health("ready")).toBe(200);

  await sql(
    installation,
    "boards",
    `insert into flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
     values (1000, '9999.1.1', 'later', 'SQL', 'V9999.1.1__later.sql', 0, 'boards', 0, true)`,
  );
  await service.start(hosts, {});
  await expect.poll(() => service.exitCode).toBe(1);
  expect(service.log).toContain("It belongs to a newer Showboard and was left as it is.");
});

test("a service that waits for the backup before its migrations says so, and does not blame PostgreSQL", {
  tag: "@long",
}, async ({ installation }) => {
  await installation.start("--no-demo", "--no-restart");
  const service = await LoneService.takeOver(installation, "board-service");
  running.push(service);
  const hosts = join(installation.scratch, "hosts");
  writeFileSync(hosts, NO_SERVERS);
  const report = async () => (await installation.api.send("GET", "/system")).text;

  await service.start(hosts, {
    QUARKUS_CONFIG_LOCATIONS: inCheckout("deploy/kubernetes/base/migration-gate.properties"),
    SERVICE_IMAGE: "board-service:next",
    NEWEST_MIGRATION: "1",
  });
  await expect.poll(() => service.log).toContain("This release waits for the backup");
  expect(await report()).toContain("board-service has not finished upgrading its database");
  expect(await report()).not.toContain("PostgreSQL is not answering");

  await sql(installation, "boards", "comment on database boards is 'board-service:next+1'");
  await expect.poll(() => service.health("ready")).toBe(200);
  expect(await report()).not.toContain("upgrading");
});
