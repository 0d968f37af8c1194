import type { ChildProcess } from "node:child_process";
import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { inCheckout } from "../support/checkout.ts";
import { Random } from "../support/random.ts";

/** Something that turns a WebSocket frame into an OSC packet whose address ends in the tap's number. */
export interface Subject {
  name: string;
  port: number;
  path: string;
  token?: string;
  /** Sent once, on connecting. */
  greeting?: string;
  frame(number: number): string;
}

/** Taps go round this many lists, so that each packet can be told from its neighbours. */
export const NUMBERS = 400;

/** The stopwatch stands in for the devices and the console, whose own machines would not wait for the server's cores. */
export const HAS_PRIORITY = spawnSync("chrt", ["--fifo", "1", "true"]).status === 0;

export function wireProgram(name: string, ...args: number[]): ChildProcess {
  const java = join(process.env.JAVA_HOME ? `${process.env.JAVA_HOME}/bin` : "", "java");
  const classes = inCheckout("system-tests/wire/target/classes");
  const options = ["-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xmn128m", "-cp", classes];
  const line = [java, ...options, `dev.showboard.wire.${name}`, ...args.map(String)];
  if (name === "Stopwatch" && HAS_PRIORITY) line.splice(0, 1, "chrt", "--fifo", "1", java, "-XX:TieredStopAtLevel=1");
  return spawn(line[0] as string, line.slice(1), { stdio: ["pipe", "pipe", "inherit"] });
}

/** Drives the Java program of the same name, which adds less to a measurement than Node.js would. */
export class Stopwatch {
  private readonly process = wireProgram("Stopwatch");
  private readonly lines = createInterface(this.process.stdout as NodeJS.ReadableStream)[Symbol.asyncIterator]();
  private readonly random = new Random(1);
  private count = 0;
  /** Where subjects must send their OSC. */
  consolePort = 0;

  static async start(): Promise<Stopwatch> {
    const stopwatch = new Stopwatch();
    stopwatch.consolePort = Number(await stopwatch.nextLine());
    return stopwatch;
  }

  connect(subject: Subject): void {
    this.tell("open", subject.name, subject.port, subject.path, subject.token ?? "none");
    if (subject.greeting) this.tell("say", subject.name, subject.greeting);
  }

  /** Taps the subjects in turn, a random pause apart, and gives each tap's milliseconds: NaN if no packet came. */
  async time(subjects: Subject[], taps: number, [least, most]: readonly [number, number]): Promise<number[]> {
    for (let tap = 0, due = 0; tap < taps; tap++, due += this.random.between(least * 1000, most * 1000)) {
      const subject = subjects[tap % subjects.length] as Subject;
      const number = (this.count++ % NUMBERS) + 1;
      this.tell("tap", subject.name, due, number, subject.frame(number));
    }
    this.tell("run");
    return (await this.nextLine()).split(" ").map((nanos) => (nanos === "-1" ? Number.NaN : Number(nanos) / 1e6));
  }

  disconnectAll(): void {
    this.tell("close");
  }

  stop(): void {
    this.process.kill();
  }

  private tell(...words: (string | number)[]): void {
    this.process.stdin?.write(`${words.join("\t")}\n`);
  }

  private async nextLine(): Promise<string> {
    const { value, done } = await this.lines.next();
    if (done) throw new Error("The stopwatch has ended. The reason is above.");
    return value;
  }
}
