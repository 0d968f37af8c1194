import type { Locator } from "@playwright/test";
import type { Tablet } from "./tablet";
import { expect } from "./test";

export const SCREENS = {
  phone: { width: 390, height: 844 },
  tablet: { width: 1180, height: 820 },
  desktop: { width: 1440, height: 900 },
};

/** Walks through every screen of the demo show, leaving it as it is, and stops at each. */
export async function tour(tablet: Tablet, stop: (name: string) => Promise<void>): Promise<void> {
  const { page } = tablet;
  const sheet = async (name: string, opener: Locator, title?: string) => {
    await opener.tap();
    await expect(page.locator("dialog").filter({ hasText: title }).last()).toBeVisible();
    await stop(name);
    await page.keyboard.press("Escape");
    await expect(page.locator("dialog")).toHaveCount(0);
  };

  await expect(tablet.row("Shows", "Demo show")).toBeVisible();
  await stop("shows");
  await sheet("new-show", tablet.button("New Show"));
  await sheet("import-show", tablet.button("Import Show"));
  await tablet.row("Shows", "Demo show").getByRole("link").tap();
  await expect(tablet.row("Boards", "Playback")).toBeVisible();
  await stop("boards");
  await sheet("board-menu", tablet.button("More for Playback"));

  await tablet.row("Boards", "Playback").getByRole("link").tap();
  await tablet.button("Fit all").tap();
  await expect(tablet.tile("Interval")).toBeVisible();
  await tablet.connected();
  await tablet.tapTile("Main show");
  await expect(tablet.tile("Main show")).toHaveAccessibleDescription(/running/);
  await stop("play");
  await sheet("status", page.getByRole("button", { name: /^Console:/ }));
  await sheet("switcher", tablet.button("Playback"));
  await tablet.button("Edit").tap();
  await tablet.tapTile("Interval");
  await stop("edit");
  await sheet("action", tablet.button("Action"));
  await page.keyboard.press("Control+a");
  await stop("selection");
  await sheet("picker", tablet.button("New tile"));
  await tablet.button("Fit all").tap();

  await tablet.tab("Objects").tap();
  await expect(tablet.row("Objects", "Front wash")).toBeVisible();
  await stop("objects");
  await sheet("object", tablet.row("Objects", "Interval").first());
  await sheet("range", tablet.button("New Range"));
  await tablet.button("Import…").tap();
  await tablet.field("Pasted cells").fill("Type\tNumber\tName\nscene\t901\tWalk-in\nscene\t902\tWalk-out");
  await expect(tablet.row("Preview", "Walk-out")).toBeVisible();
  await stop("import");
  await page.keyboard.press("Escape");
  await tablet.tab("Consoles").tap();
  await expect(tablet.row("Consoles", "Virtual console")).toBeVisible();
  await stop("consoles");
  await sheet("console", tablet.button("New Console"));
  await sheet("test", tablet.button("Test Virtual console"));
  await tablet.tab("History").tap();
  await expect(tablet.row("History", "Main show").first()).toBeVisible();
  await stop("history");

  await page.getByRole("link", { name: "back to shows" }).tap();
  await tablet.tab("Devices").tap();
  await tablet.button("New Device").tap();
  await tablet.field("Name").fill("Bar panel");
  await tablet.field("Show").selectOption("Demo show");
  await tablet.field("Playback").tap();
  await stop("new-device");
  await sheet("pairing", tablet.button("Add"), "Pair Bar panel");
  await stop("devices");
  await tablet.tab("Webhooks").tap();
  await expect(page.getByText("No webhooks yet").or(page.getByRole("list", { name: "Webhooks" }))).toBeVisible();
  await stop("webhooks");
  await tablet.tab("System").tap();
  await expect(tablet.row("Parts", "kafka")).toBeVisible();
  await stop("system");
  await tablet.tab("Shows").tap();
  await tablet.button("Sign Out").tap();
  await expect(tablet.button("Sign In")).toBeVisible();
  await stop("sign-in");
}
