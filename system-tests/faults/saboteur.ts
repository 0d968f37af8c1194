import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import type { Command } from "../support/command";
import type { Part } from "../support/installation";
import { type Installation, PARTS } from "../support/installation";
import { Random } from "../support/random";
import { expect } from "../support/test";

const TARGETS = [...PARTS, "everything"] as const;
const KINDS = ["kill", "freeze", "kill", "freeze", "restart"] as const;
// All outlast a tap. The long ones outlast a Kafka session, and a transaction's patience.
const FREEZES_MS = [1500, 1500, 2000, 2000, 2500, 2500, 3000, 3000, 4000, 4000, 12_000, 22_000];

export interface Fault {
  kind: (typeof KINDS)[number];
  target: (typeof TARGETS)[number];
  freezeMs: number;
  /** Whether everything is left to recover first. If not, the next fault falls on this one's recovery. */
  recovers: boolean;
  pauseMs: number;
}

/** Every eight faults strike each part once, and everything at once. */
export function planFaults(seed: number, count: number): Fault[] {
  const random = new Random(seed);
  const waiting: Fault["target"][] = [];
  return Array.from({ length: count }, () => {
    if (waiting.length === 0) waiting.push(...TARGETS);
    return {
      kind: random.pick(KINDS),
      target: waiting.splice(random.between(0, waiting.length - 1), 1)[0] as Fault["target"],
      freezeMs: random.pick(FREEZES_MS),
      recovers: random.between(0, 1) === 1,
      pauseMs: random.between(0, 1500),
    };
  });
}

/** Signals an installation's own processes, and no others. */
export class Saboteur {
  constructor(
    private readonly installation: Installation,
    private launcher: Command,
  ) {}

  async inflict({ kind, target, freezeMs }: Fault): Promise<void> {
    if (target !== "everything") {
      const pid = await this.runningPid(target);
      if (kind === "freeze") return freeze([pid], freezeMs);
      // To PostgreSQL, SIGTERM means waiting for every client to leave.
      signal([pid], kind === "kill" ? "SIGKILL" : target === "postgres" ? "SIGINT" : "SIGTERM");
      return expect.poll(() => this.installation.status.processes[target].pid, `${target} is replaced`).not.toBe(pid);
    }
    if (kind === "freeze") return freeze([this.launcher.pid], freezeMs);
    if (kind === "kill") signal(stopFamily([this.launcher.pid]), "SIGKILL");
    await this.launcher.signal("SIGTERM");
    this.launcher = await this.installation.start();
  }

  private async runningPid(part: Part): Promise<number> {
    const isRunning = () =>
      this.installation.processes().some(({ pid }) => pid === this.installation.status.processes[part].pid);
    await expect.poll(isRunning, `${part} runs`).toBe(true);
    return this.installation.status.processes[part].pid;
  }
}

async function freeze(pids: number[], milliseconds: number): Promise<void> {
  const family = stopFamily(pids);
  await sleep(milliseconds);
  signal(family, "SIGCONT");
}

/** Parents first, so that none starts a child that is missed. */
function stopFamily(parents: number[]): number[] {
  if (parents.length === 0) return [];
  signal(parents, "SIGSTOP");
  const children = spawnSync("pgrep", ["-P", parents.join()], { encoding: "utf8" }).stdout.match(/\d+/g) ?? [];
  return [...parents, ...stopFamily(children.map(Number))];
}

function signal(pids: number[], name: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch {
      // It has just ended by itself.
    }
  }
}
