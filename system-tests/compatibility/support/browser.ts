import type { Browser, BrowserContext } from "@playwright/test";
import { Fingers } from "../../browser/support/fingers";
import { SCREEN, Tablet } from "../../browser/support/tablet";
import { venueUrl } from "../../support/chromium";
import type { Board } from "../../support/model";

/** Cookies, localStorage and IndexedDB, as Playwright writes them. */
export type BrowserState = Awaited<ReturnType<BrowserContext["storageState"]>>;

/** What a board shows from storage alone. The place of a tile proves the stored view. */
export interface OfflineView {
  waiting: string;
  tiles: number;
  walkIn: object | null;
}

export async function openTablet(browser: Browser, storageState?: BrowserState): Promise<Tablet> {
  const context = await browser.newContext({ viewport: SCREEN, hasTouch: true, isMobile: true, storageState });
  const page = await context.newPage();
  return new Tablet(page, await Fingers.on(page));
}

/** Opens the board with the services out of reach. Gives a function that lets the page through. */
export async function openOffline(tablet: Tablet, url: string, board: Board): Promise<() => void> {
  const { page } = tablet;
  let reachable = false;
  await page.route("**/api/**", (route) => (reachable ? route.continue() : route.abort()));
  await page.routeWebSocket("**/api/**", (socket) => (reachable ? socket.connectToServer() : socket.close()));
  await page.goto(`${venueUrl(url)}/#/shows/${board.showId}/boards/${board.id}`);
  return () => {
    reachable = true;
  };
}

export async function offlineViewOf(tablet: Tablet): Promise<OfflineView> {
  return {
    waiting: /\d+ edits waiting/.exec(await tablet.connection.innerText())?.[0] ?? "none",
    tiles: await tablet.tiles.count(),
    walkIn: await tablet.tile("Walk-in").boundingBox(),
  };
}
