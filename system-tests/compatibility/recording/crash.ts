import { randomUUID } from "node:crypto";
import { expect } from "@playwright/test";
import type { Hog } from "../../support/hog";
import type { Installation } from "../../support/installation";
import { down } from "../../support/keys";
import type { ShowObject } from "../../support/model";
import type { Callers, Request } from "../support/requests";
import { named } from "../support/taps";
import { OPERATOR } from "./plan";

/**
 * Stops the database and taps, so that only the journal has those taps. Then kills trigger-service while the last of
 * them holds a key down. The installation must have been started with `--no-restart`. Gives the taps.
 */
export async function tapAndCrash(
  installation: Installation,
  callers: Callers,
  objects: ShowObject[],
  slowDesk: Hog,
): Promise<Request[]> {
  const post = (path: string, body: object): Request => {
    return { device: OPERATOR, method: "POST", path, body: { triggerId: randomUUID(), ...body } };
  };
  const tap = (name: string, action = "go") => post("/triggers", { objectId: named(objects, name).id, action });
  const releaseAll = post("/triggers/release-all", { showId: named(objects, "Main").showId });
  const finished = [tap("Storm"), tap("Spots"), tap("Preset", "release"), tap("Empty"), releaseAll];
  const interrupted = tap("Long plot");

  const { postgres, "trigger-service": triggerService } = installation.status.processes;
  process.kill(postgres.pid, "SIGQUIT");
  await expect.poll(() => installation.status.processes.postgres.running, { timeout: 30_000 }).toBe(false);
  await callers.ask(finished);

  const typing = callers.ask([interrupted]);
  await expect.poll(() => slowDesk.heard, { intervals: [5] }).toContain(down("pig"));
  process.kill(triggerService.pid, "SIGKILL");
  expect(await typing).toMatchObject([{ outcome: "503 unavailable" }]);
  return [...finished, interrupted];
}
