import { rmSync } from "node:fs";
import { join } from "node:path";
import { Installation } from "../../support/installation";
import type { ShowObject } from "../../support/model";
import { Receiver } from "../../support/receiver";
import { Desks } from "./desks";
import { type Files, Fixture } from "./fixture";
import { relocation } from "./relocation";
import { Callers } from "./requests";
import { Player } from "./taps";

/** Today's Showboard on a release's backup, with that release's consoles and webhook receiver around it. */
export class Upgrade {
  readonly fixture: Fixture;
  readonly release: Files["release"];
  readonly callers: Callers;

  private constructor(
    folder: string,
    readonly desks: Desks,
    readonly receiver: Receiver,
    readonly installation: Installation,
  ) {
    this.release = new Fixture(folder).read("release");
    const ports = { ...desks.ports, webhook: Number(new URL(receiver.url).port), "front door": installation.port };
    this.fixture = new Fixture(folder, relocation(this.release, { time: new Date().toISOString(), ports }));
    this.callers = new Callers(installation.url, this.release.tokens);
  }

  static async prepare(folder: string): Promise<Upgrade> {
    const desks = await Desks.open(new Fixture(folder).read("release").desks);
    return new Upgrade(folder, desks, await Receiver.open(), await Installation.create());
  }

  async restoreAndStart(): Promise<void> {
    await this.installation.run("restore", this.fixture.copyBackup(this.installation.scratch));
    await this.installation.start();
  }

  player(): Promise<Player> {
    const { showId } = this.release;
    const objects = this.fixture.read("records")[`/objects?showId=${showId}`] as ShowObject[];
    return Player.ready(this.callers, showId, objects, this.desks);
  }

  /** Has trigger-service start from the release's folder, and keeps PostgreSQL and Kafka from it during `work`. */
  async fromOldFolder(work: () => Promise<void>): Promise<void> {
    const { installation } = this;
    const { postgres, kafka, "trigger-service": triggerService } = installation.status.processes;
    // Killed, the stores would be restarted. Frozen, they take no new connection.
    for (const { pid } of [triggerService, postgres, kafka]) process.kill(pid, "SIGSTOP");
    try {
      try {
        const folder = join(installation.dir, "trigger-service");
        rmSync(folder, { recursive: true });
        this.fixture.copyTriggerFolder(folder, JSON.parse(installation.read("installation.json")).epoch);
      } finally {
        process.kill(triggerService.pid, "SIGKILL");
      }
      await work();
    } finally {
      for (const { pid } of [postgres, kafka]) process.kill(pid, "SIGCONT");
    }
  }

  async dispose(keptLogs: string): Promise<void> {
    await this.installation.dispose(keptLogs);
    this.desks.close();
    this.receiver.down();
  }
}
