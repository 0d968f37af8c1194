import { SERVICES } from "../support/installation";
import { OPTIONS } from "./options";
import { run } from "./platforms/programs";
import type { Site } from "./support/site";
import { Stage } from "./support/stage";
import { expect, test } from "./support/test";

const DATABASES = ["show_objects", "boards", "triggers", "sync"];
const MIGRATION = /V[\d.]+__\w+\.sql/g;

test.skip(!OPTIONS.releaseRef, "It needs --release-ref and --release-tag.");

/** The names of the migrations that a text gives for each database. */
async function migrationsIn(read: (database: string) => Promise<string>): Promise<Record<string, string[]>> {
  const migrations: Record<string, string[]> = {};
  for (const database of DATABASES) migrations[database] = ((await read(database)).match(MIGRATION) ?? []).sort();
  return migrations;
}

const applied = ({ platform }: Site) =>
  migrationsIn((database) =>
    run(
      platform.inside("postgres", "psql", "-U", "postgres", database, "-c", "select script from flyway_schema_history"),
    ),
  );

const dumped = ({ platform }: Site, backup: string, database: string, table: string) =>
  platform.besideBackups(
    "pg_restore",
    "--data-only",
    "--table",
    table,
    "--file",
    "-",
    `/backups/${backup}/${database}.dump`,
  );

const serviceImages = async ({ platform }: Site) =>
  (await platform.instances()).flatMap(({ part, image }) => (part.endsWith("-service") ? image : [])).sort();
const tagged = (tag: string) => SERVICES.map((service) => `${OPTIONS.prefix}/${service}:${tag}`).sort();

test("the earlier release is upgraded in place with its data, and backed up unasked before it is migrated", async ({
  bareSite: site,
  desk,
  openTablet,
}) => {
  await site.platform.wipe();
  await site.platform.installRelease();
  await site.ready();
  expect(await serviceImages(site)).toEqual(tagged(OPTIONS.releaseTag));
  const stage = await Stage.build(await site.admin(), desk, openTablet);
  await expect.poll(async () => (await stage.records()).taps).toHaveLength(2);
  const [records, released] = [await stage.records(), await applied(site)];
  const listBackups = async () => (await site.platform.besideBackups("ls", "/backups")).match(/^showboard-\S+/gm) ?? [];
  const earlierBackups: string[] = await listBackups();

  await site.install();

  expect(await serviceImages(site)).toEqual(tagged(OPTIONS.tag));
  expect(await site.restarted()).toEqual([]);
  expect(await stage.records()).toMatchObject(records);
  await stage.expectReloadedPanelFires();
  await stage.expectEditReachesPanel();

  const [backup = "", ...more] = (await site.backups()).filter((name) => !earlierBackups.includes(name));
  expect([backup, more], "one backup was made").toEqual([expect.stringMatching(/^showboard-/), []]);
  expect(Object.values(released).filter((names) => names.length > 0)).toHaveLength(DATABASES.length);
  expect(await migrationsIn((database) => dumped(site, backup, database, "flyway_schema_history"))).toEqual(released);
  expect(await dumped(site, backup, "show_objects", "objects")).toContain(stage.list.id);
});
