// biome-ignore-all lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from its first parameter.

import { test as base, type Page } from "@playwright/test";
import { Api } from "./api";
import { venueUrl } from "./chromium";
import { Desk } from "./desk";
import { Subscriber } from "./events";
import { Hog } from "./hog";
import { Installation } from "./installation";
import type { Show, Transport } from "./model";
import { setting } from "./settings";
import { LiveSocket } from "./socket";

export { expect } from "@playwright/test";

interface Fixtures {
  /** The shared installation's API, as the admin. */
  api: Api;
  /** A new, empty show in the shared installation, deleted afterwards. */
  show: Show;
  /** A listening console that no show knows yet: `api.createConsole(show.id, desk.settings)`. */
  desk: Desk;
  /** Opens a console that can talk back, which no show knows yet. */
  openHog: (transport?: Transport) => Promise<Hog>;
  /** A device following `show` on the sync socket. */
  device: LiveSocket;
  /** A Kafka consumer of `show`'s events. */
  subscriber: Subscriber;
  /** An installation of this test's own, not yet started. */
  installation: Installation;
}

export const test = base.extend<Fixtures>({
  baseURL: async ({}, use) => use(process.env.SHOWBOARD_URL && venueUrl(process.env.SHOWBOARD_URL)),
  api: async ({}, use) => use(new Api(setting("SHOWBOARD_URL"), setting("SHOWBOARD_TOKEN"))),
  show: async ({ api }, use) => {
    const show = await api.createShow();
    await use(show);
    await api.send("DELETE", `/shows/${show.id}`);
  },
  desk: async ({}, use) => {
    const desk = await Desk.open();
    await use(desk);
    desk.close();
  },
  openHog: async ({}, use) => {
    const hogs: Hog[] = [];
    await use(async (transport) => {
      const hog = await Hog.open(transport);
      hogs.push(hog);
      return hog;
    });
    for (const hog of hogs) hog.close();
  },

  device: async ({ api, show }, use) => {
    const device = await LiveSocket.open(api, `/sync/shows/${show.id}/live`);
    await use(device);
    device.close();
  },
  subscriber: async ({ show }, use) => {
    const subscriber = await Subscriber.open(setting("SHOWBOARD_KAFKA"), show.id);
    await use(subscriber);
    await subscriber.close();
  },
  installation: async ({}, use, testInfo) => {
    const installation = await Installation.create();
    await use(installation);
    await installation.dispose(testInfo.outputPath("logs"));
  },
});

/** Opens the link that the launcher printed, which signs the page's browser in as the admin. */
export async function signIn(page: Page): Promise<void> {
  await page.goto(`${venueUrl(setting("SHOWBOARD_URL"))}/sign-in?code=${setting("SHOWBOARD_SIGN_IN_CODE")}`);
}
