import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Gateway } from "./gateway";
import { SERVICES, type Status } from "./installation";
import { freePort } from "./ports";

const PATIENCE_MS = 120_000;

/** A second copy of every service but trigger-service, beside a launched installation. Linux only: it reads /proc. */
export class Replicas {
  private readonly ports: Record<string, number[]> = {};
  private readonly children = new Map<string, ChildProcess>();
  private readonly gateways: Gateway[] = [];

  private constructor(private readonly dataDir: string) {}

  static async start(dataDir: string): Promise<Replicas> {
    const replicas = new Replicas(dataDir);
    const status: Status = JSON.parse(readFileSync(join(dataDir, "status.json"), "utf8"));
    try {
      await Promise.all(SERVICES.map((service) => replicas.copy(service, status.processes[service].pid)));
    } catch (failure) {
      await replicas.stop();
      throw failure;
    }
    return replicas;
  }

  /** An address at which each service's replicas take requests in turn. */
  balanced(port: number): Promise<string> {
    return this.open(this.ports, port);
  }

  /** An address that leads to the second replicas alone. */
  secondOnly(): Promise<string> {
    return this.open(Object.fromEntries(Object.entries(this.ports).map(([name, ports]) => [name, ports.slice(-1)])));
  }

  /** Freezes or thaws the second replica of a service. */
  signal(signal: "SIGSTOP" | "SIGCONT", service: (typeof SERVICES)[number]): void {
    this.children.get(service)?.kill(signal);
  }

  async stop(): Promise<void> {
    await Promise.all(this.gateways.map((gateway) => gateway.stop()));
    await Promise.all([...this.children.values()].map((child) => child.kill() && once(child, "exit")));
  }

  private async open(upstreams: Record<string, number[]>, port?: number): Promise<string> {
    const gateway = await Gateway.start(upstreams, "direct", port);
    this.gateways.push(gateway);
    return gateway.url;
  }

  private async copy(service: string, pid: number): Promise<void> {
    const listed = (file: string) => readFileSync(`/proc/${pid}/${file}`, "utf8").split("\0").slice(0, -1);
    const env: Record<string, string> = Object.fromEntries(listed("environ").map((line) => line.split(/=(.*)/s, 2)));
    const ports = [Number(env.QUARKUS_HTTP_PORT)];
    this.ports[service] = ports;
    if (service === "trigger-service") return;

    const port = await freePort();
    ports.push(port);
    const logFile = join(this.dataDir, "logs", `${service}-2.log`);
    const log = openSync(logFile, "a");
    const child = spawn(readlinkSync(`/proc/${pid}/exe`), listed("cmdline").slice(1), {
      cwd: readlinkSync(`/proc/${pid}/cwd`),
      env: { ...env, QUARKUS_HTTP_PORT: `${port}`, KAFKA_GROUP_INSTANCE_ID: "second" },
      stdio: ["ignore", log, log],
    });
    closeSync(log);
    this.children.set(service, child);
    process.once("exit", () => child.kill());

    const deadline = Date.now() + PATIENCE_MS;
    while (!(await fetch(`http://127.0.0.1:${port}/q/health/ready`).catch(() => undefined))?.ok) {
      if (child.exitCode !== null || Date.now() > deadline) throw new Error(`No second ${service}; see ${logFile}.`);
      await sleep(200);
    }
  }
}
