import { execFile } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { inCheckout } from "../../support/checkout";
import { OPTIONS } from "../options";

const LIMIT_MS = 900_000;

export interface CommandLine {
  words: [program: string, ...args: string[]];
  env?: NodeJS.ProcessEnv;
  cwd?: string;
}

/** Gives what it printed. A failure's message has both of its outputs. */
export function run({ words, ...options }: CommandLine, input = ""): Promise<string> {
  const [program, ...args] = words;
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, { ...options, timeout: LIMIT_MS, maxBuffer: 2 ** 28 }, (failure, stdout) =>
      failure ? reject(new Error(`${failure.message}${stdout}`)) : resolve(stdout.trim()),
    );
    // It may end without reading.
    child.stdin?.on("error", () => undefined).end(input);
  });
}

/** Puts the earlier release's deploy/ into a folder. */
export async function unpackRelease(folder: string): Promise<void> {
  const archive = join(folder, "release.tar");
  mkdirSync(folder, { recursive: true });
  await run({ words: ["git", "archive", "--output", archive, OPTIONS.releaseRef, "deploy"], cwd: inCheckout("") });
  await run({ words: ["tar", "-xpf", archive], cwd: folder });
}
