import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { inCheckout } from "../../support/checkout";
import { OPTIONS, SCRATCH } from "../options";
import { type Instance, isPart, type Part, type Platform } from "./platform";
import { type CommandLine, run, unpackRelease } from "./programs";

const PROJECT = "showboard-acceptance";
const LABEL = "com.docker.compose";
const IN_PROJECT = ["--filter", `label=${LABEL}.project=${PROJECT}`];
const FOLDER = join(SCRATCH, "deploy/compose");
/** What a real installation keeps in the checkout. */
const PRIVATE = [".env", "backups", "compose.override.yaml"];

interface Container {
  Id: string;
  Name: string;
  RestartCount: number;
  Config: { Image: string; Labels: Record<string, string> };
  State: { Status: string; Health?: { Status: string } };
}

const docker = (...args: string[]) => run({ words: ["docker", ...args] });
const idsIn = (printed: string) => printed.match(/\S+/g) ?? [];

/** The engine that docker points at. It must see this checkout at the same path, to mount the scripts. */
export class Compose implements Platform {
  readonly kafkaPort = 19092;

  async refuseIfTaken(): Promise<void> {
    const rivals = await this.containers("--filter", `label=${LABEL}.service=trigger-service`);
    const project = rivals.map(({ Config }) => Config.Labels[`${LABEL}.project`]).find((name) => name !== PROJECT);
    if (project) throw new Error(`Showboard runs here as the Compose project ${project}. The tests need its ports.`);
    const folders = (await this.containers("--all", ...IN_PROJECT)).map(
      ({ Config }) => Config.Labels[`${LABEL}.project.working_dir`],
    );
    const elsewhere = folders.find((folder) => folder !== FOLDER);
    if (elsewhere)
      throw new Error(`The Compose project ${PROJECT} was started from ${elsewhere}, and not by these tests.`);
  }

  async install(replicas: number): Promise<void> {
    if (replicas !== 1) throw new Error("Compose runs one of each part.");
    for (const folder of ["compose", "containers", "kubernetes", "helm"]) {
      const filter = (path: string) => !PRIVATE.includes(basename(path));
      cpSync(inCheckout(`deploy/${folder}`), join(SCRATCH, "deploy", folder), {
        recursive: true,
        verbatimSymlinks: true,
        filter,
      });
    }
    await this.up(OPTIONS.tag);
  }

  async installRelease(): Promise<void> {
    await unpackRelease(SCRATCH);
    await this.up(OPTIONS.releaseTag);
  }

  async remove(): Promise<void> {
    await this.compose("down");
  }

  /** By label, since the files may be gone. */
  async wipe(): Promise<void> {
    for (const id of idsIn(await docker("ps", "--all", "--quiet", ...IN_PROJECT)))
      await docker("rm", "--force", "--volumes", id);
    await this.loseVolumes();
    rmSync(SCRATCH, { recursive: true, force: true });
  }

  async instances(): Promise<Instance[]> {
    return (await this.containers("--all", ...IN_PROJECT)).flatMap(({ Id, Config, State, RestartCount }) => {
      const part = Config.Labels[`${LABEL}.service`];
      if (!isPart(part)) return [];
      const ready = State.Status === "running" && (State.Health?.Status ?? "healthy") === "healthy";
      return { part, id: Id, image: Config.Image, ready, restarts: RestartCount };
    });
  }

  async stop(...parts: Part[]): Promise<void> {
    await this.compose("rm", "--stop", "--force", "--volumes", ...parts);
  }

  /** In no order, as the engine starts them after a reboot. */
  async start(...parts: Part[]): Promise<void> {
    for (const part of parts) await this.compose("up", "--detach", "--no-deps", part);
  }

  async replace(...parts: Part[]): Promise<void> {
    await this.stop(...parts);
    await this.start(...parts);
  }

  roll(): Promise<void> {
    throw new Error("Compose runs one of each part.");
  }

  /** The backups are in a folder, not a volume. */
  async loseVolumes(): Promise<void> {
    for (const name of idsIn(await docker("volume", "ls", "--quiet", ...IN_PROJECT)))
      await docker("volume", "rm", name);
  }

  showboardctl(...args: string[]): CommandLine {
    return this.inFolder(join(FOLDER, "showboardctl"), ...args);
  }

  inside(part: Part, ...command: string[]): CommandLine {
    return this.inFolder("docker", "compose", "exec", "--no-TTY", part, ...command);
  }

  besideBackups(program: string, ...args: string[]): Promise<string> {
    return this.compose("run", "--rm", "--no-deps", "--no-TTY", "--entrypoint", program, "backup", ...args);
  }

  async logs(): Promise<Record<string, string>> {
    const logs: Record<string, string> = { "containers.txt": await docker("ps", "--all", ...IN_PROJECT) };
    if (existsSync(join(FOLDER, ".env")))
      logs["containers.log"] = await this.compose("logs", "--no-color", "--timestamps");
    return logs;
  }

  private async up(tag: string): Promise<void> {
    await run(this.showboardctl("setup", OPTIONS.url));
    const file = join(FOLDER, ".env");
    writeFileSync(
      file,
      readFileSync(file, "utf8").replace(/^(IMAGE_PREFIX|IMAGE_TAG|COMPOSE_PROJECT_NAME)=.*\n/gm, ""),
    );
    appendFileSync(file, `COMPOSE_PROJECT_NAME=${PROJECT}\nIMAGE_PREFIX=${OPTIONS.prefix}\nIMAGE_TAG=${tag}\n`);
    await this.compose("up", "--detach", "--wait");
  }

  private async containers(...filters: string[]): Promise<Container[]> {
    const ids = idsIn(await docker("ps", "--quiet", ...filters));
    return ids.length > 0 ? JSON.parse(await docker("inspect", ...ids)) : [];
  }

  private compose(...args: string[]): Promise<string> {
    return run(this.inFolder("docker", "compose", ...args));
  }

  /** The caller's own variables would override .env, and could name a real installation. */
  private inFolder(...words: CommandLine["words"]): CommandLine {
    const kept = Object.entries(process.env).filter(([name]) => !/^(COMPOSE|IMAGE|PASSWORD|SHOWBOARD)_/.test(name));
    return { words, cwd: FOLDER, env: { ...Object.fromEntries(kept), COMPOSE_PROJECT_NAME: PROJECT } };
  }
}
