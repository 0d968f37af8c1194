// Adds the fixture of a release: npm run record-release --workspace system-tests -- DIR [NAME]

import { cpSync, existsSync, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { chromium } from "@playwright/test";
import { Wifi } from "../browser/support/wifi";
import { inCheckout } from "../support/checkout";
import { chromiumOptions } from "../support/chromium";
import { Installation } from "../support/installation";
import { Receiver } from "../support/receiver";
import { recordUse } from "./recording/recording";
import { DESKS } from "./recording/show";
import { Desks } from "./support/desks";
import { FIXTURES, Fixture } from "./support/fixture";
import { output, settingsOf } from "./support/settings";

function refuse(reason: string): never {
  console.error(reason);
  process.exit(2);
}

const [given, name] = process.argv.slice(2);
// npm runs this in the workspace's folder.
const root = resolve(process.env.INIT_CWD ?? ".", given ?? "");
if (!given || !existsSync(join(root, "showboard"))) refuse("Give the folder of a built checkout or unpacked release.");
const version = (await output(root, "--version")).trim().split(/\s/).at(-1) ?? "";
const folder = join(FIXTURES, name ?? version);
if (existsSync(folder)) refuse(`${folder} exists, and a fixture is never changed. Give another name after the folder.`);

const browser = await chromium.launch(chromiumOptions());
const [desks, receiver] = [await Desks.open(DESKS), await Receiver.open()];
const installation = await Installation.create();
installation.options = { script: join(root, "showboard") };
const wifi = await Wifi.to(installation.url);
try {
  // A draft, so that a recording that fails leaves no half fixture.
  const draft = new Fixture(join(installation.scratch, "fixture"));
  mkdirSync(draft.folder);
  await recordUse({ installation, desks, receiver, browser, wifi }, version, draft);
  draft.write("settings", await settingsOf(root));
  cpSync(draft.folder, folder, { recursive: true });
  console.log(`Recorded Showboard ${version} in ${folder}`);
} finally {
  await browser.close();
  wifi.close();
  await installation.dispose(inCheckout("system-tests/test-results/recording"));
  desks.close();
  receiver.down();
}
