import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, lstatSync, mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** As little as cron gives a job. */
export const CRON: NodeJS.ProcessEnv = {
  PATH: "/usr/bin:/bin",
  JAVA_HOME: process.env.JAVA_HOME,
  SHOWBOARD_BUILD: process.env.SHOWBOARD_BUILD,
};

/** A Turkish locale, in which I and i are different letters. It is compiled here, so the machine need not have it. */
export function turkish(scratch: string): NodeJS.ProcessEnv {
  const locales = join(scratch, "locales");
  mkdirSync(locales);
  execFileSync("localedef", ["-i", "tr_TR", "-f", "UTF-8", join(locales, "tr_TR.UTF-8")]);
  return { LOCPATH: locales, LC_ALL: "tr_TR.UTF-8" };
}

/** A wall clock for a whole installation that a test can set. Steady clocks run on as they were. */
export class WallClock {
  private readonly file: string;
  private days = 0;

  constructor(scratch: string) {
    this.file = join(scratch, "clock");
    this.setWrongBy(0);
  }

  get env(): NodeJS.ProcessEnv {
    return {
      LD_PRELOAD: execFileSync("faketime", ["-m", "now", "printenv", "LD_PRELOAD"], { encoding: "utf8" }).trim(),
      FAKETIME_TIMESTAMP_FILE: this.file,
      FAKETIME_CACHE_DURATION: "1",
      FAKETIME_DONT_FAKE_MONOTONIC: "1",
      // With it, every timed wait of a JVM returns at once.
      FAKETIME_FORCE_MONOTONIC_FIX: "0",
    };
  }

  get year(): number {
    return new Date(Date.now() + this.days * 86_400_000).getUTCFullYear();
  }

  setWrongBy(days: number): void {
    this.days = days;
    writeFileSync(`${this.file}.draft`, `${days < 0 ? "" : "+"}${days}d\n`);
    renameSync(`${this.file}.draft`, this.file);
  }
}

/** Copies a folder as badly as tools do: one mode for all, no links, no empty folders, and macOS's litter. */
export function copyBadly(from: string, to: string, mode: number): void {
  for (const name of readdirSync(from)) {
    const [source, target] = [join(from, name), join(to, name)];
    const kind = lstatSync(source);
    if (kind.isDirectory()) copyBadly(source, target, mode);
    if (!kind.isFile()) continue;
    mkdirSync(dirname(target), { recursive: true, mode: 0o755 });
    copyFileSync(source, target);
    chmodSync(target, mode);
    if (name.endsWith(".log")) writeFileSync(join(to, `._${name}`), "Mac OS X");
  }
}
