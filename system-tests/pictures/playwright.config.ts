import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "../support/chromium";

export default defineConfig({
  globalSetup: "../support/global-setup.ts",
  testMatch: "pictures.ts",
  outputDir: "../test-results/pictures",
  workers: 1,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { launchOptions: chromiumOptions(), reducedMotion: "reduce", actionTimeout: 20_000 },
});
