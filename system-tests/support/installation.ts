import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Api } from "./api";
import type { CommandOptions } from "./command";
import { Command } from "./command";
import { freePort } from "./ports";

export const SERVICES = ["show-object-service", "board-service", "trigger-service", "sync-service"] as const;
export const PARTS = [...SERVICES, "postgres", "kafka", "front-door"] as const;
export type Part = (typeof PARTS)[number];

export interface Status {
  url: string;
  kafka: string;
  processes: Record<Part, { pid: number; running: boolean }>;
}

/** A real `./showboard up` on a temporary data folder and a loopback port, which it keeps from start to start. */
export class Installation {
  dir: string;
  readonly url: string;
  signInCode = "";
  /** How its commands are run, where that is not from this checkout as this user. */
  options: CommandOptions = {};
  /** Where its filesystem is seen from here, if it has a mount namespace of its own. */
  root = "/";
  readonly scratch = realpathSync(mkdtempSync(join(tmpdir(), "showboard-")));
  private readonly commands: Command[] = [];

  private constructor(readonly port: number) {
    // The space finds any path that is not quoted.
    this.dir = join(this.scratch, "show data");
    this.url = `http://127.0.0.1:${port}`;
  }

  static async create(): Promise<Installation> {
    return new Installation(await freePort());
  }

  /** Runs `up` without waiting for it. */
  launch(...flags: string[]): Command {
    const command = new Command(
      ["up", "--data", this.dir, "--bind", "127.0.0.1", "--port", `${this.port}`, ...flags],
      this.options,
    );
    this.commands.push(command);
    return command;
  }

  /** Runs `up` and waits until it is ready. */
  async start(...flags: string[]): Promise<Command> {
    const command = this.launch(...flags);
    const [, code = ""] = await command.printed(/^Showboard is ready[\s\S]*?\/sign-in\?code=(\S+)\n/m);
    this.signInCode = code;
    return command;
  }

  /** Runs a command other than `up` on its folder, and gives what that printed. */
  async run(...words: string[]): Promise<string> {
    const command = new Command([...words, "--data", this.dir], this.options);
    if ((await command.exited) !== 0) throw new Error(`${words[0]} failed: ${command.stdout}${command.stderr}`);
    return command.stdout;
  }

  get token(): string {
    return this.read("admin-token").trim();
  }

  get api(): Api {
    return new Api(this.url, this.token);
  }

  get status(): Status {
    return JSON.parse(this.read("status.json"));
  }

  read(file: string): string {
    return readFileSync(join(this.root, this.dir, file), "utf8");
  }

  /** Every live process that names this installation's own folder: the launcher and all that it started. */
  processes(): { pid: number; commandLine: string }[] {
    const all = execFileSync("ps", ["-A", "-ww", "-opid=", "-oppid=", "-oargs="], {
      encoding: "utf8",
      maxBuffer: 2 ** 26,
    })
      .split("\n")
      .filter((line) => line.includes(this.dir))
      .map((line) => {
        const [pid = 0, parent = 0] = line.trim().split(/\s+/, 2).map(Number);
        return { pid, parent, commandLine: line };
      });
    // For a moment after it is forked, a PostgreSQL worker has its parent's command line.
    const postgres = all.filter(({ commandLine }) => commandLine.includes("/bin/postgres ")).map(({ pid }) => pid);
    return all.filter(({ parent }) => !postgres.includes(parent));
  }

  /** Stops it and deletes its data, keeping its logs in the given folder. */
  async dispose(keptLogs: string): Promise<void> {
    const logs = join(this.root, this.dir, "logs");
    if (existsSync(logs)) cpSync(logs, keptLogs, { recursive: true });
    await Promise.all(this.commands.map((command) => command.signal("SIGTERM")));
    for (const { pid } of this.processes()) process.kill(pid, "SIGKILL");
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
