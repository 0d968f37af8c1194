import type { ChildProcess } from "node:child_process";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inCheckout } from "../support/checkout";
import { freePort } from "../support/ports";
import type { Subject } from "./stopwatch";
import { prioritise, wireProgram } from "./stopwatch";

export const RELAY = "Bare relay";
export const PROXIED_RELAY = "Bare relay behind a bare proxy";
export const PEERS = ["Node-RED", "QLC+"] as const;

const START_PATIENCE_MS = 90_000;

/** What Showboard is measured against. Each is set up for speed alone: no password, no history and no answer. */
export class Peers {
  private readonly processes: ChildProcess[] = [];

  constructor(
    private readonly scratch: string,
    private readonly consolePort: number,
  ) {}

  async relays(): Promise<Subject[]> {
    const [port, proxyPort] = [await freePort(), await freePort()];
    await this.keep(wireProgram("Relay", port, this.consolePort), port);
    await this.keep(wireProgram("Proxy", proxyPort, port), proxyPort);
    const frame = (number: number) => `/hog/playback/go/0/${number}`;
    return [
      { name: RELAY, port, path: "/", frame },
      { name: PROXIED_RELAY, port: proxyPort, path: "/", frame },
    ];
  }

  /** The shortest flow there is, since every further node would cost a turn of the event loop. */
  async nodeRed(): Promise<Subject> {
    const port = await freePort();
    const func = `const address = "/hog/playback/go/0/" + JSON.parse(msg.payload).list;
      const end = (address.length + 4) & ~3;
      msg.payload = Buffer.alloc(end + 8);
      msg.payload.write(address);
      msg.payload.write(",f", end);
      msg.payload.writeFloatBE(1, end + 4);
      return msg;`;
    const flow = [
      { id: "tab", type: "tab" },
      { id: "listener", type: "websocket-listener", path: "/taps", wholemsg: "false" },
      { id: "in", z: "tab", type: "websocket in", server: "listener", wires: [["osc"]] },
      { id: "osc", z: "tab", type: "function", func, outputs: 1, wires: [["out"]] },
      {
        id: "out",
        z: "tab",
        type: "udp out",
        addr: "127.0.0.1",
        port: this.consolePort,
        multicast: "false",
        wires: [],
      },
    ];
    const settings = { uiHost: "127.0.0.1", uiPort: port, httpAdminRoot: false, runtimeSyncDelivery: true };
    const home = join(this.scratch, "node-red");
    mkdirSync(home);
    writeFileSync(join(home, "flows.json"), JSON.stringify(flow));
    writeFileSync(join(home, "settings.js"), `module.exports = ${JSON.stringify(settings)};`);
    const program = inCheckout(".build/tools/node-red/node_modules/node-red/red.js");
    const args = [program, "--no-telemetry", "--userDir", home, join(home, "flows.json")];
    await this.keep(spawn(process.execPath, args, { stdio: "ignore" }), port);
    return { name: "Node-RED", port, path: "/taps", frame: (list) => JSON.stringify({ list }) };
  }

  /** It sends only changes, at 50 Hz, so each tap gives its channel a level that it did not have. */
  async qlcPlus(): Promise<Subject> {
    const port = await freePort();
    const workspace = join(this.scratch, "bench.qxw");
    writeFileSync(
      workspace,
      `<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE Workspace><Workspace><Engine><InputOutputMap>
        <Universe Name="Bench" ID="0"><Output Plugin="OSC" Line="0">
          <PluginParameters outputIP="127.0.0.1" outputPort="${this.consolePort}"/>
        </Output></Universe></InputOutputMap></Engine></Workspace>`,
    );
    const env = { ...process.env, HOME: this.scratch, QT_QPA_PLATFORM: "offscreen" };
    await this.keep(spawn("qlcplus", ["-w", "-wp", `${port}`, "-p", "-o", workspace], { env, stdio: "ignore" }), port);
    const levels = new Map<number, number>();
    const frame = (number: number) => {
      levels.set(number, ((levels.get(number) ?? 0) % 255) + 1);
      return `CH|${number + 1}|${levels.get(number)}`;
    };
    return { name: "QLC+", port, path: "/qlcplusWS", frame };
  }

  stop(): void {
    for (const each of this.processes.splice(0)) each.kill("SIGKILL");
  }

  private async keep(program: ChildProcess, port: number): Promise<void> {
    this.processes.push(program);
    await once(program, "spawn");
    for (const deadline = Date.now() + START_PATIENCE_MS; !(await listens(port)); await sleep(200)) {
      if (program.exitCode !== null || Date.now() > deadline) throw new Error(`${program.spawnargs} did not start.`);
    }
    prioritise(program);
  }
}

function listens(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1", () => {
      socket.destroy();
      resolve(true);
    }).on("error", () => resolve(false));
  });
}
