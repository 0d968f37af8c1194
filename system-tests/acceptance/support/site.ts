import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { Api } from "../../support/api";
import { OPTIONS } from "../options";
import { Compose } from "../platforms/compose";
import { Kubernetes } from "../platforms/kubernetes";
import { type Instance, PARTS, type Part, type Platform } from "../platforms/platform";
import { run } from "../platforms/programs";

const READY_MS = 360_000;

/** The installation under test, as its operator sees it on either platform. */
export class Site {
  readonly platform: Platform = OPTIONS.platform === "compose" ? new Compose() : new Kubernetes();

  async install(replicas = 1): Promise<void> {
    await this.platform.install(replicas);
    await this.ready();
  }

  /** Waits until every part runs and is ready, and `/health` says so from outside. */
  async ready(): Promise<void> {
    const missing = async () => {
      const instances = await this.platform.instances();
      const unready = PARTS.filter((part) => {
        const own = instances.filter((instance) => instance.part === part);
        return own.length === 0 || own.some(({ ready }) => !ready);
      });
      return { unready, health: (await this.health()).status };
    };
    await expect.poll(missing, { timeout: READY_MS, intervals: [1000] }).toEqual({ unready: [], health: 200 });
  }

  /** Status 0 stands for no answer. */
  async health(): Promise<{ status: number; fromShowboard: boolean }> {
    try {
      const response = await fetch(`${OPTIONS.url}/health`, { signal: AbortSignal.timeout(15_000) });
      return { status: response.status, fromShowboard: (await response.text()).includes('"notReady"') };
    } catch {
      return { status: 0, fromShowboard: false };
    }
  }

  control(...args: string[]): Promise<string> {
    return run(this.platform.showboardctl(...args));
  }

  async admin(request: typeof fetch = fetch): Promise<Api> {
    return new Api(OPTIONS.url, await this.control("token"), request);
  }

  async backups(): Promise<string[]> {
    return (await this.control("backups")).match(/^showboard-\S+/gm) ?? [];
  }

  /** Equal before and after, if none of these was restarted or replaced. */
  async lives(parts: readonly Part[]): Promise<Pick<Instance, "part" | "id" | "restarts">[]> {
    return (await this.platform.instances())
      .filter(({ part }) => parts.includes(part))
      .map(({ part, id, restarts }) => ({ part, id, restarts }))
      .sort((a, b) => a.id.localeCompare(b.id));
  }

  async restarted(): Promise<Instance[]> {
    return (await this.platform.instances()).filter(({ restarts }) => restarts > 0);
  }

  /** Never fails, so that it cannot hide the failure that it is to explain. */
  async saveLogs(folder: string): Promise<void> {
    const logs = await this.platform.logs().catch((failure) => ({ "no-logs.txt": `${failure}` }));
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of Object.entries(logs)) writeFileSync(join(folder, name), text);
  }
}
