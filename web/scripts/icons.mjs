// Draws the home-screen icons in public/icons from src/app/icon.svg.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";

const PLATE = "#1c1c20";
// iOS rounds a square icon itself. Android may cut a maskable one to a circle, so its picture is smaller.
const ICONS = [
  { file: "icon-180.png", size: 180, ground: PLATE, share: 100 },
  { file: "icon-192.png", size: 192, ground: "none", share: 100 },
  { file: "icon-512.png", size: 512, ground: "none", share: 100 },
  { file: "maskable-512.png", size: 512, ground: PLATE, share: 80 },
];

const svg = await readFile(new URL("../src/app/icon.svg", import.meta.url), "utf8");
const installed = ["/usr/bin/chromium-headless-shell", "/usr/bin/chromium"].find(existsSync);
const browser = await chromium.launch({ executablePath: process.env.SHOWBOARD_CHROMIUM ?? installed });
const page = await browser.newPage();
for (const { file, size, ground, share } of ICONS) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(
    `<style>html { background: ${ground} } svg { position: fixed; inset: 0; width: ${share}%; margin: auto }</style>${svg}`,
  );
  const path = fileURLToPath(new URL(`../public/icons/${file}`, import.meta.url));
  await page.screenshot({ path, omitBackground: true });
}
await browser.close();
