import { defineConfig, type Project } from "@playwright/test";
import { chromiumOptions } from "../support/chromium";
import { OPTIONS, RESULTS } from "./options";

function projectsOf(scenario: string): Project[] {
  const own = { name: scenario, testMatch: `${scenario}.scenario.ts`, timeout: 1_500_000, expect: { timeout: 60_000 } };
  if (scenario === "limits")
    return [{ ...own, testDir: "../limits", testMatch: "*.limits.ts", expect: { timeout: 300_000 } }];
  return scenario === "system"
    ? [{ name: "api", testDir: "../api" }, { name: "browser", testDir: "../browser" }, own]
    : [own];
}

// First, since the system tests are given the token of the first installation, and a scenario may make another.
const scenarios = OPTIONS.scenarios.toSorted((a, b) => Number(b === "system") - Number(a === "system"));

export default defineConfig({
  globalSetup: "./global-setup.ts",
  outputDir: RESULTS,
  // There is one installation, with four feedback ports.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: [["list"], ["./support/skip-reporter.ts"]],
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: chromiumOptions(), screenshot: "only-on-failure" },
  projects: [...new Set(scenarios)].flatMap(projectsOf),
});
