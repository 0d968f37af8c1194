import { AxeBuilder } from "@axe-core/playwright";
import { IN_CONTAINERS } from "../support/network";
import { expect, test } from "./support/test";
import { SCREENS, tour } from "./support/tour";

test.use({ viewport: SCREENS.phone, reducedMotion: "reduce" });

/** Tiles are as large as the zoom makes them, and a switch or tick is operated through its whole row. */
function smallTargets(): string[] {
  return [...document.querySelectorAll<HTMLElement>("a, button, select, input")]
    .filter((control) => control.checkVisibility() && !control.closest(".tile-buttons, p"))
    .map((control) => control.closest("label") ?? control)
    .filter(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight) < 44)
    .map((control) => control.outerHTML);
}

test("no screen has a serious fault under axe, or a target under 44 px", async ({ tablet }) => {
  test.skip(IN_CONTAINERS, "Only the launcher makes the demo show.");
  await tour(tablet, async (screen) => {
    const { violations } = await new AxeBuilder({ page: tablet.page })
      .setLegacyMode()
      .options({ resultTypes: ["violations"] })
      .analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
        screen,
      )
      .toEqual([]);
    expect.soft(await tablet.page.evaluate(smallTargets), screen).toEqual([]);
  });
});

test("it can be added to the home screen, and opens without the browser's bars", async ({ tablet: { page } }) => {
  const { errors, data } = await (await page.context().newCDPSession(page)).send("Page.getAppManifest");
  const manifest: { display: string; icons: { src: string }[] } = JSON.parse(data ?? "{}");
  expect([errors, manifest.display, manifest.icons.length]).toEqual([[], "standalone", 3]);
  for (const { src } of manifest.icons) {
    expect(await page.evaluate(async (path) => (await fetch(path)).headers.get("Content-Type"), src)).toBe("image/png");
  }
});
