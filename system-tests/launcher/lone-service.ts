import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readlinkSync } from "node:fs";
import type { Installation, SERVICES } from "../support/installation";
import { expect } from "../support/test";
import { kill } from "./checks";

/** One of an installation's services, run without the launcher as a container would. Linux only: it reads /proc. */
export class LoneService {
  readonly settings: Record<string, string>;
  log = "";
  private readonly program: string;
  private readonly words: string[];
  private readonly folder: string;
  private child: ChildProcess | undefined;

  private constructor(pid: number) {
    const listed = (file: string) => readFileSync(`/proc/${pid}/${file}`, "utf8").split("\0").slice(0, -1);
    this.settings = Object.fromEntries(listed("environ").map((line) => line.split(/=(.*)/s, 2)));
    delete this.settings.SHOWBOARD_LAUNCHER_VITALS_URL;
    this.program = readlinkSync(`/proc/${pid}/exe`);
    this.words = listed("cmdline").slice(1);
    this.folder = readlinkSync(`/proc/${pid}/cwd`);
  }

  /** Ends the launcher's own process, and keeps its port. The installation must have been started with --no-restart. */
  static async takeOver(installation: Installation, name: (typeof SERVICES)[number]): Promise<LoneService> {
    const service = new LoneService(installation.status.processes[name].pid);
    kill(installation, name);
    await expect.poll(() => installation.status.processes[name].running).toBe(false);
    return service;
  }

  /** It resolves only the names in the hosts file, and asks no name server. */
  async start(hostsFile: string, settings: Record<string, string>): Promise<void> {
    await this.stop();
    this.log = "";
    this.child = spawn(this.program, [`-Djdk.net.hosts.file=${hostsFile}`, ...this.words], {
      cwd: this.folder,
      env: { ...this.settings, ...settings },
    });
    for (const output of [this.child.stdout, this.child.stderr])
      output?.on("data", (text) => {
        this.log += text;
      });
  }

  get exitCode(): number | null | undefined {
    return this.child?.exitCode;
  }

  /** The status of a health route, or 0 while nothing listens. */
  async health(route: "live" | "ready" | "serving"): Promise<number> {
    const url = `http://127.0.0.1:${this.settings.QUARKUS_HTTP_PORT}/q/health/${route}`;
    return (await fetch(url).catch(() => undefined))?.status ?? 0;
  }

  async stop(): Promise<void> {
    if (this.child?.kill("SIGKILL")) await once(this.child, "exit");
  }
}
