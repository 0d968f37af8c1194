import { type Browser, expect } from "@playwright/test";
import { gridPoint } from "../../browser/support/tablet";
import type { Wifi } from "../../browser/support/wifi";
import type { Board } from "../../support/model";
import { type BrowserState, offlineViewOf, openTablet } from "../support/browser";

export const EDITS = 3;

/** Pairs a browser and cuts it off. It then moves, adds and removes a tile, and pans the board. */
export async function editOffline(browser: Browser, wifi: Wifi, pairingCode: string, board: Board) {
  const tablet = await openTablet(browser);
  const { page, fingers } = tablet;
  await page.goto(`${wifi.origin}/pair?code=${pairingCode}`);
  await tablet.openBoard(board, wifi.origin);
  await tablet.button("Edit").tap();
  wifi.cut();

  await fingers.drag([gridPoint(-2, 0)], [gridPoint(-2, 4)]);
  await tablet.draw({ x: 4, y: 3, width: 3, height: 1 });
  await tablet.row("Objects", "Haze").tap();
  await expect(tablet.picker).toBeHidden();
  await fingers.tap(gridPoint(2, 0));
  await tablet.submit("Remove");
  await fingers.drag([gridPoint(0, 5), gridPoint(0, 7)], [gridPoint(1, 5), gridPoint(1, 7)]);
  await expect(tablet.connection).toContainText(`${EDITS} edits waiting`);

  // The client stores its view a moment after the last touch.
  await page.waitForTimeout(3000);
  const offline = await offlineViewOf(tablet);
  const storage: BrowserState = await page.context().storageState({ indexedDB: true });
  await page.context().close();
  return { offline, storage };
}
