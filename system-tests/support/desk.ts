import { type ChildProcess, spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import type { NewConsole } from "./model";
import { CONSOLE_HOST } from "./network";
import { freePort } from "./ports";

const MARKER = "/marker/";
const PATIENCE_MS = 30_000;

/**
 * A console played by liblo's `oscdump`, a decoder that shares no code with Showboard. A message is a line as it
 * prints it, without the time: "/hog/playback/go/0/15 f 1.000000".
 */
export class Desk {
  private readonly lines: string[] = [];
  private markersSent = 0;
  private markerSeen = 0;

  private constructor(
    readonly port: number,
    private readonly oscdump: ChildProcess,
  ) {}

  /** Resolves once it is listening. */
  static async open(): Promise<Desk> {
    const port = await freePort();
    const oscdump = spawn("oscdump", ["-L", `${port}`], { stdio: ["ignore", "pipe", "inherit"] });
    await once(oscdump, "spawn");
    const desk = new Desk(port, oscdump);
    createInterface(oscdump.stdout).on("line", (line) => desk.hear(line.slice(line.indexOf(" ") + 1).trimEnd()));
    await desk.catchUp();
    return desk;
  }

  /** What to give Showboard so that it sends here. */
  get settings(): NewConsole {
    return { name: "Desk", host: CONSOLE_HOST, port: this.port };
  }

  /** Waits for at least `count` messages, then returns all that have arrived since the last call. */
  async take(count = 0): Promise<string[]> {
    const deadline = Date.now() + PATIENCE_MS;
    while (this.lines.length < count && Date.now() < deadline) await sleep(5);
    await this.catchUp();
    return this.lines.splice(0);
  }

  close(): void {
    this.oscdump.kill();
  }

  private hear(message: string): void {
    if (message.startsWith(MARKER)) this.markerSeen = Number(message.slice(MARKER.length));
    else this.lines.push(message);
  }

  /** Loopback keeps order, so once a marker of our own is printed, so is everything that was sent before it. */
  private async catchUp(): Promise<void> {
    const marker = ++this.markersSent;
    const packet = Buffer.from(`${MARKER}${`${marker}`.padStart(7, "0")}\0,\0\0\0`);
    const socket = createSocket("udp4");
    const deadline = Date.now() + PATIENCE_MS;
    try {
      while (this.markerSeen < marker) {
        if (Date.now() > deadline) throw new Error("oscdump does not answer.");
        socket.send(packet, this.port, "127.0.0.1");
        await sleep(10);
      }
    } finally {
      socket.close();
    }
  }
}
