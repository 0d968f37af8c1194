import { defineConfig } from "@playwright/test";
import { inCheckout } from "./support/checkout";
import { chromiumOptions } from "./support/chromium";

// Where `./showboard test` unpacks the tools that the machine lacks.
process.env.PATH += `:${inCheckout(".build/tools")}`;

export default defineConfig({
  globalSetup: "./support/global-setup.ts",
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Limits only end a test that hangs; none of them is a measure of speed.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: chromiumOptions(), screenshot: "only-on-failure" },
  grepInvert: process.env.SHOWBOARD_LONG === "1" ? [] : /@long/,
  projects: [
    // The longest first, so that neither worker is left to wait for the other.
    { name: "launcher", testDir: "launcher", timeout: 900_000, expect: { timeout: 120_000 } },
    { name: "faults", testDir: "faults", testIgnore: "neighbours.spec.ts", workers: 1, expect: { timeout: 120_000 } },
    // These compare all that the installation holds before and after, so nothing may run beside them.
    { name: "alone", testDir: "api", testMatch: "bad-input.spec.ts" },
    { name: "api", testDir: "api", testIgnore: "bad-input.spec.ts", dependencies: ["alone"] },
    { name: "browser", testDir: "browser", dependencies: ["alone"] },
    // After those, since every consumer pauses while a replica joins or leaves its group.
    { name: "replicas", testDir: "replicas", dependencies: ["api", "browser"] },
    { name: "compatibility", testDir: "compatibility", workers: 1, timeout: 480_000 },
    { name: "deploy", testDir: "deploy" },
    // It allows no late tap, so no other test's installation may take the processor from it.
    {
      name: "neighbours",
      testDir: "faults",
      testMatch: "neighbours.spec.ts",
      dependencies: ["replicas"],
      expect: { timeout: 120_000 },
    },
  ],
});
