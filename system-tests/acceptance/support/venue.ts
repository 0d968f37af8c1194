import type { Venue } from "../../limits/venue";
import { SERVICES } from "../../support/installation";
import { OPTIONS } from "../options";
import { PARTS } from "../platforms/platform";
import { run } from "../platforms/programs";
import { Site } from "./site";

/** Gives a test of the limits an installation of its own, since it fills one. */
export async function inContainers(use: (venue: Venue) => Promise<void>, keptLogs: string): Promise<void> {
  const site = new Site();
  const { platform } = site;
  await platform.wipe();
  try {
    await site.install();
    await use({
      api: await site.admin(),
      kind: OPTIONS.kind,
      async restart() {
        await platform.replace(...SERVICES);
        await site.ready();
      },
      lives: () => site.lives(PARTS),
      processStatus: (service) => run(platform.inside(service, "cat", "/proc/1/status")),
      liveHeap: async () => undefined,
    });
  } finally {
    await site.saveLogs(keptLogs);
    await platform.wipe();
  }
}
