import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const TICKS_A_SECOND = 100;

/** What a launcher and all its descendants take of the machine, by Linux's own account. */
export class Footprint {
  constructor(private readonly launcher: number) {}

  /** Proportional set size, which counts a page that processes share only once. */
  megabytes(): number {
    const sizes = this.family().map((pid) => Number(/^Pss:\s+(\d+)/m.exec(read(pid, "smaps_rollup"))?.[1] ?? 0));
    return (sum(sizes) * 1024) / 1e6;
  }

  async percentOfACore(seconds: number): Promise<number> {
    const before = this.ticks();
    await sleep(seconds * 1000);
    return ((this.ticks() - before) / TICKS_A_SECOND / seconds) * 100;
  }

  /** User and system time, with that of children which have ended. */
  private ticks(): number {
    return sum(this.family().flatMap((pid) => statOf(pid).slice(11, 15)));
  }

  private family(): number[] {
    const all = readdirSync("/proc").map(Number).filter(Number.isInteger);
    const parents = new Map(all.map((pid) => [pid, statOf(pid)[1]]));
    const family = [this.launcher];
    for (const member of family) family.push(...all.filter((pid) => parents.get(pid) === member));
    return family;
  }
}

/** The fields after the process's name, which may itself hold spaces. */
function statOf(pid: number): number[] {
  return read(pid, "stat")
    .replace(/^.*\) /s, "")
    .split(" ")
    .map(Number);
}

function read(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
