import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "../browser/support/test";
import { SCREENS, tour } from "../browser/support/tour";
import { inCheckout } from "../support/checkout";

const DOCS = inCheckout("docs/pictures");
const EVERY_SCREEN = inCheckout("system-tests/test-results/screens");
const IN_THE_DOCS = ["boards", "play", "edit", "picker", "selection"];

for (const [device, viewport] of Object.entries(SCREENS)) {
  test.describe(device, () => {
    test.use({ viewport, isMobile: device !== "desktop" });

    test("every screen", ({ tablet }) =>
      tour(tablet, async (screen) => {
        const path = join(EVERY_SCREEN, `${device}-${screen}.png`);
        await tablet.page.screenshot({ path });
        if (device === "tablet" && IN_THE_DOCS.includes(screen)) cpSync(path, join(DOCS, `${screen}.png`));
      }));
  });
}
