import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { Webhook } from "standardwebhooks";
import { inCheckout } from "../support/checkout";
import type { Console } from "../support/model";
import { descriptionBreaks } from "./comparers/descriptions";
import { missingSeries, seriesIn } from "./comparers/metrics";
import { differences } from "./comparers/records";
import { offlineViewOf, openOffline, openTablet } from "./support/browser";
import { Desks } from "./support/desks";
import { FIXTURES, Fixture, filesIn } from "./support/fixture";
import { relocation } from "./support/relocation";
import { lasting } from "./support/requests";
import { complaintAboutKeys, helpOf, refusedFlags, variablesReadBy } from "./support/settings";
import { awaitObjects, named, Player } from "./support/taps";
import { Upgrade } from "./support/upgrade";

for (const name of readdirSync(FIXTURES)) {
  const folder = join(FIXTURES, name);

  // They share one installation, for speed. The first sees it untouched, and none needs another to have run.
  test.describe(`after restoring a backup of ${name}`, () => {
    let upgrade: Upgrade;
    test.beforeAll(async () => {
      upgrade = await Upgrade.prepare(folder);
      await upgrade.restoreAndStart();
    });
    test.afterAll(() => upgrade.dispose(test.info().outputPath("logs")));

    test("every record is there, field by field", async () => {
      const released = upgrade.fixture.read("records");
      await expect
        .poll(async () => differences(released, await upgrade.callers.records(Object.keys(released))))
        .toEqual([]);
    });

    test("tokens, the revocation, the lock and an edit's id are still in force", async () => {
      const released = upgrade.fixture.read("requests");
      expect(differences(released, await upgrade.callers.ask(released))).toEqual([]);
    });

    test("each tap sends the same packets, and the webhook signs with the same secret", async () => {
      const { fixture, receiver, release } = upgrade;
      await (await upgrade.player()).replay(fixture.read("taps"));
      await expect.poll(() => receiver.posts).toHaveLength(1);
      for (const { body, headers } of receiver.posts)
        new Webhook(release.webhookSecret).verify(body, headers as Record<string, string>);
    });

    test("every route, parameter, field, value and message is still offered", async () => {
      for (const document of ["openapi", "asyncapi"] as const) {
        const today = await upgrade.callers.as().call<object>("GET", `/${document}.json`);
        expect.soft(descriptionBreaks(upgrade.fixture.read(document), today), document).toEqual([]);
      }
    });

    test("every metric is still offered, with its labels", async () => {
      const scrape = async () => seriesIn((await upgrade.callers.as().send("GET", "/system/metrics")).text);
      await expect.poll(async () => missingSeries(upgrade.fixture.read("metrics"), await scrape())).toEqual([]);
    });

    test("its show file opens whole, and each tap sends the same packets", async () => {
      const { callers, release } = upgrade;
      const api = callers.as();
      const desks = await Desks.open(release.desks);
      const fixture = new Fixture(folder, relocation(release, { time: release.time, ports: desks.ports }));
      try {
        const file = fixture.read("show-file");
        const { showId } = await api.call<{ showId: string }>("POST", "/show-files", file);
        await api.call("PATCH", `/shows/${showId}`, { name: "Imported" });
        // Consoles arrive disabled.
        const before = fixture.read("records")[`/consoles?showId=${release.showId}`] as Console[];
        for (const { id, name } of await api.consoles(showId))
          await api.call("PATCH", `/consoles/${id}`, { enabled: named(before, name).enabled });

        const { version: _mayRise, ...content } = lasting(file);
        const released = { ...content, show: { ...content.show, name: "Imported" } };
        expect(differences(released, await api.call("GET", `/show-files/${showId}`))).toEqual([]);

        await awaitObjects(api);
        const player = await Player.ready(callers, showId, await api.objects(showId), desks);
        await player.replay(fixture.read("taps").filter(({ tap }) => !tap.device));
      } finally {
        desks.close();
      }
    });

    test("its browser shows the stored board offline, and then delivers the waiting edits", async ({ browser }) => {
      const { fixture, installation, callers } = upgrade;
      const { offline, delivered } = fixture.read("browser-edits");
      const tablet = await openTablet(browser, fixture.read("browser-storage"));
      const reconnect = await openOffline(tablet, installation.url, delivered);
      await expect.poll(() => offlineViewOf(tablet)).toEqual(offline);

      reconnect();
      await expect.poll(async () => differences(delivered, await callers.as().board(delivered.id))).toEqual([]);
      await tablet.page.context().close();
    });

    test("trigger-service starts from its snapshots and journal, with no database", async () => {
      const { fixture, callers, desks, release } = upgrade;
      const { keysLetGo, repeats, history } = fixture.read("recovery");
      await upgrade.fromOldFolder(async () => {
        const player = await upgrade.player();

        await test.step("the keys of the interrupted tap are let go, and none is pressed", async () => {
          await expect.poll(() => desks.named("Slow desk").heard).toEqual(expect.arrayContaining(keysLetGo));
          const sent = Object.values(await player.leftovers()).flat();
          expect(sent.filter((message) => !message.endsWith(" f 0.000000"))).toEqual([]);
        });
        await test.step("a repeated trigger id gets its first answer and sends nothing", async () => {
          expect(differences(repeats, await callers.ask(repeats))).toEqual([]);
          expect(await player.leftovers()).toEqual({});
        });
        await test.step("the consoles are whole, and each tap sends the same packets", async () => {
          const path = `/consoles?showId=${release.showId}`;
          expect(differences(fixture.read("records")[path], await callers.as().call("GET", path))).toEqual([]);
          await player.replay(fixture.read("taps"));
        });
      });

      await test.step("with the database back, the journal's taps are in the history, once each", async () => {
        const ids = history.map(({ triggerId }) => triggerId);
        await expect(async () => {
          const today = await callers.as().history(release.showId, "&limit=1000");
          expect(
            differences(
              history,
              today.filter(({ triggerId }) => ids.includes(triggerId)),
            ),
          ).toEqual([]);
        }).toPass({ timeout: 60_000 });
      });
    });
  });

  test(`the fixture of ${name} names no machine but this one, and no path of the one that recorded it`, () => {
    const files = [...filesIn(folder), ...filesIn(new Fixture(folder).unpackBackup(test.info().outputPath()))];
    const text = files.flatMap((file) => (file.endsWith(".zip") ? [] : readFileSync(file, "utf8"))).join("\n");
    const hosts = text.match(/(?<=:\/\/)[\w.-]+|(?<![\w.])\d+(\.\d+){3}(?![\w.])/g) ?? [];
    expect(new Set(hosts)).toEqual(new Set(["127.0.0.1", "showboard.test"]));
    expect(text).not.toMatch(/(?<![\w/])\/(tmp|home|root|var|opt|Users|private)\//);
  });

  test(`every command, flag and setting of ${name} is still taken`, async () => {
    const { help, flags, keys, variables } = new Fixture(folder).read("settings");
    const today = inCheckout("");
    expect.soft(await helpOf(today)).toEqual(expect.arrayContaining(help));
    for (const [command, taken] of Object.entries(flags))
      expect.soft(await refusedFlags(today, command, taken), command).toEqual([]);
    expect.soft(await complaintAboutKeys(today, keys)).toBeUndefined();
    expect.soft(variablesReadBy(today)).toEqual(expect.arrayContaining(variables));
  });
}
