import { defineConfig } from "@playwright/test";

// Each test starts an installation of its own, since it fills one.
export default defineConfig({
  testMatch: "*.limits.ts",
  outputDir: "../test-results/limits",
  workers: 1,
  reporter: "list",
  timeout: 1_800_000,
  expect: { timeout: 300_000 },
});
