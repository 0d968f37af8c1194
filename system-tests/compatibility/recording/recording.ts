import { cpSync } from "node:fs";
import { join } from "node:path";
import { type Browser, expect } from "@playwright/test";
import type { Wifi } from "../../browser/support/wifi";
import type { Installation } from "../../support/installation";
import type { Receiver } from "../../support/receiver";
import { seriesIn } from "../comparers/metrics";
import { openOffline, openTablet } from "../support/browser";
import type { Desks } from "../support/desks";
import type { Fixture } from "../support/fixture";
import { ADMIN, Callers } from "../support/requests";
import { awaitObjects, named, Player, type RecordedTap } from "../support/taps";
import { tapAndCrash } from "./crash";
import { EDITS, editOffline } from "./offline-edits";
import { EDITOR, OPERATOR, PANEL, REVOKED, recordPaths, requests, TAPS, VIEWER } from "./plan";
import { buildLockedShow, buildShow, DESKS } from "./show";

export interface Venue {
  installation: Installation;
  desks: Desks;
  receiver: Receiver;
  browser: Browser;
  wifi: Wifi;
}

const NOTE = "Every key, token and secret in this folder is a throwaway test value, made for this recording.";

/** Uses a release as a venue would, and writes down what it stores and answers. */
export async function recordUse(venue: Venue, version: string, fixture: Fixture): Promise<void> {
  const { installation, desks, receiver, browser, wifi } = venue;
  const launcher = await installation.start("--no-demo", "--no-restart");
  const { api } = installation;
  const show = await buildShow(api, desks);
  const locked = await buildLockedShow(api);
  const objects = await api.objects(show.id);
  await api.call("PUT", "/triggers/retention", { days: 30 });
  const webhook = await api.call<{ id: string; secret: string }>("POST", "/webhooks", {
    name: "Bell",
    url: receiver.url,
    showId: show.id,
    objectTypes: ["macro"],
    objectIds: [named(objects, "Bell").id],
    actions: ["go"],
  });

  const foyer = { showId: show.id, boardIds: [show.foyer.id], kioskBoardId: show.foyer.id };
  const devices = {
    [OPERATOR]: await api.addDevice({ name: OPERATOR, role: "operator" }),
    [PANEL]: await api.addDevice({ name: PANEL, role: "operator", ...foyer }),
    [EDITOR]: await api.addDevice({ name: EDITOR, role: "editor", showId: show.id }),
    [VIEWER]: await api.addDevice({ name: VIEWER, role: "viewer" }),
    [REVOKED]: await api.addDevice({ name: REVOKED, role: "admin" }),
  };
  await api.delete(`/devices/${devices[REVOKED].id}`);
  const tokens = Object.fromEntries(Object.entries(devices).map(([name, { token }]) => [name, token]));
  tokens[ADMIN] = api.token;
  const callers = new Callers(installation.url, tokens);
  await awaitObjects(api);

  const { offline, storage } = await editOffline(browser, wifi, devices[EDITOR].pairingCode, show.stage);
  fixture.write("browser-storage", storage);

  const player = await Player.ready(callers, show.id, objects, desks);
  const taps: RecordedTap[] = [];
  for (const tap of TAPS) taps.push(await player.record(tap));
  fixture.write("taps", taps);
  await expect.poll(() => api.call("GET", `/webhooks/${webhook.id}/deliveries`)).toHaveLength(1);

  fixture.write("requests", await callers.ask(requests(show, locked)));
  fixture.write("records", await callers.records(recordPaths(show, locked, webhook.id)));
  fixture.write("show-file", await api.call("GET", `/show-files/${show.id}`));
  fixture.write("openapi", await api.call("GET", "/openapi.json"));
  fixture.write("asyncapi", await api.call("GET", "/asyncapi.json"));
  fixture.write("metrics", seriesIn((await api.send("GET", "/system/metrics")).text));
  await installation.run("backup", join(fixture.folder, "backup.zip"));

  const journalled = await tapAndCrash(installation, callers, objects, desks.named("Slow desk"));
  cpSync(join(installation.dir, "trigger-service"), join(fixture.folder, "trigger-service"), { recursive: true });
  const browserPort = Number(new URL(wifi.origin).port);
  const ports = { ...desks.ports, webhook: Number(new URL(receiver.url).port), "front door": browserPort };
  expect(new Set(Object.values(ports)).size, "Two ports coincide; record again").toBe(Object.keys(ports).length);
  fixture.write("release", {
    version,
    note: NOTE,
    time: new Date().toISOString(),
    ports,
    epoch: JSON.parse(installation.read("installation.json")).epoch,
    showId: show.id,
    desks: DESKS,
    tokens,
    webhookSecret: webhook.secret,
  });

  await launcher.signal("SIGTERM");
  desks.take();
  await installation.start();
  const keysLetGo = await desks.named("Slow desk").take(1);
  fixture.write("recovery", { keysLetGo, repeats: await callers.ask(journalled), history: await api.history(show.id) });

  wifi.restore();
  const tablet = await openTablet(browser, storage);
  const reconnect = await openOffline(tablet, wifi.origin, show.stage);
  await expect(tablet.connection).toContainText(offline.waiting);
  const { version: before } = await api.board(show.stage.id);
  reconnect();
  await expect.poll(() => api.board(show.stage.id), { timeout: 60_000 }).toMatchObject({ version: before + EDITS });
  fixture.write("browser-edits", { offline, delivered: await api.board(show.stage.id) });
}
