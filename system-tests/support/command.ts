import { type ChildProcess, spawn } from "node:child_process";
import { inCheckout } from "./checkout";

export const SCRIPT = inCheckout("showboard");

export interface CommandOptions {
  script?: string;
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  uid?: number;
  gid?: number;
}

/** One run of `./showboard`, leading a process group of its own as it would in a terminal. */
export class Command {
  stdout = "";
  stderr = "";
  /** The exit status, or null after death by a signal. */
  readonly exited: Promise<number | null>;
  private readonly child: ChildProcess;

  constructor(args: string[], { script = SCRIPT, ...options }: CommandOptions = {}) {
    // SIGINT starts out ignored, as it does for whatever a script runs in the background.
    const shell = ["-c", `trap '' INT; exec "$@"`, "sh", script, ...args];
    this.child = spawn("/bin/sh", shell, { ...options, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    this.child.stdout?.on("data", (text) => {
      this.stdout += text;
    });
    this.child.stderr?.on("data", (text) => {
      this.stderr += text;
    });
    this.exited = new Promise((resolve) => this.child.once("close", resolve));

    // Ctrl-C on the test run does not reach another process group.
    const stop = () => this.child.kill("SIGTERM");
    process.once("exit", stop);
    this.child.once("exit", () => process.off("exit", stop));
  }

  get pid(): number {
    if (this.child.pid === undefined) throw new Error("./showboard did not start.");
    return this.child.pid;
  }

  /** Resolves with the first match in its output, and rejects if it ends without one. */
  printed(pattern: RegExp): Promise<RegExpExecArray> {
    return new Promise((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(this.stdout);
        if (match) resolve(match);
      };
      look();
      this.child.stdout?.on("data", look);
      this.exited.then((status) => reject(new Error(`./showboard ended (${status}):\n${this.stdout}${this.stderr}`)));
    });
  }

  /** Does nothing once it has ended. */
  signal(signal: NodeJS.Signals): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }

  /** A terminal signals the whole group. */
  pressCtrlC(): Promise<number | null> {
    process.kill(-this.pid, "SIGINT");
    return this.exited;
  }
}
