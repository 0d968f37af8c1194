import { type Browser, test as base } from "@playwright/test";
import { Fingers } from "../../browser/support/fingers";
import { SCREEN, Tablet } from "../../browser/support/tablet";
import { Desk } from "../../support/desk";
import { OPTIONS } from "../options";
import { Site } from "./site";
import { Stage } from "./stage";

export { expect } from "@playwright/test";

interface Fixtures {
  /** In whatever state the last test left it. */
  bareSite: Site;
  /** With the images under test installed, and ready. */
  site: Site;
  /** `oscdump`, on this host. */
  desk: Desk;
  /** Opens a sign-in or pairing link on a new touch device. */
  openTablet: (link: string) => Promise<Tablet>;
  /** A show on `site`, with `desk` as its console and a paired panel that has fired once. */
  stage: Stage;
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from its first parameter.
  bareSite: async ({}, use, testInfo) => {
    const site = new Site();
    await use(site);
    if (testInfo.status === testInfo.expectedStatus) return;
    await site.saveLogs(testInfo.outputPath("logs"));
    // So that one failure is not also the next test's.
    if (!OPTIONS.keep) await site.platform.wipe();
  },
  site: async ({ bareSite }, use) => {
    await bareSite.install();
    await use(bareSite);
  },
  // biome-ignore lint/correctness/noEmptyPattern: As above.
  desk: async ({}, use) => {
    const desk = await Desk.open();
    await use(desk);
    desk.close();
  },
  openTablet: async ({ browser }, use) => {
    await use((link) => openTablet(browser, link));
    for (const context of browser.contexts()) await context.close();
  },
  stage: async ({ site, desk, openTablet }, use) => {
    const stage = await Stage.build(await site.admin(), desk, openTablet);
    await use(stage);
    await stage.strike();
  },
});

async function openTablet(browser: Browser, link: string): Promise<Tablet> {
  const page = await browser.newPage({ viewport: SCREEN, hasTouch: true, isMobile: true });
  page.setDefaultTimeout(60_000);
  await page.goto(link);
  return new Tablet(page, await Fingers.on(page));
}
