import { readFileSync } from "node:fs";
import { isNative, liveMegabytes } from "../support/heap";
import { type Installation, PARTS } from "../support/installation";
import { IN_CONTAINERS } from "../support/network";
import { test as base } from "../support/test";
import type { Venue } from "./venue";

export { expect } from "@playwright/test";

export const test = base.extend<{ venue: Venue }>({
  venue: async ({ installation }, use, testInfo) => {
    if (!IN_CONTAINERS) return use(await standalone(installation));
    // That module reads the deployment's options as it loads.
    const { inContainers } = await import("../acceptance/support/venue");
    await inContainers(use, testInfo.outputPath("logs"));
  },
});

async function standalone(installation: Installation): Promise<Venue> {
  let launcher = await installation.start("--no-demo");
  const kind = isNative(installation, "trigger-service") ? "native" : "jvm";
  return {
    api: installation.api,
    kind,
    async restart() {
      await launcher.signal("SIGTERM");
      launcher = await installation.start("--no-demo");
    },
    lives: async () => PARTS.map((part) => installation.status.processes[part].pid),
    processStatus: async (service) =>
      readFileSync(`/proc/${installation.status.processes[service].pid}/status`, "utf8"),
    liveHeap: async (service) => (kind === "jvm" ? liveMegabytes(installation, service) : undefined),
  };
}
