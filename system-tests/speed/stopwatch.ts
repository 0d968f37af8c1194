import type { ChildProcess } from "node:child_process";
import { spawn, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { inCheckout } from "../support/checkout";
import { Random } from "../support/random";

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

/** Showboard takes real-time priority for its taps where it may, so there the peers and the stopwatch get it too. */
export const HAS_PRIORITY = spawnSync("chrt", ["--fifo", "1", "true"]).status === 0;

/** Gives it to a running program's threads, less those of a JVM's own, which would compile and collect ahead of it. */
export function prioritise({ pid }: ChildProcess): void {
  for (const thread of readdirSync(`/proc/${pid}/task`)) {
    const name = spawnSync("cat", [`/proc/${pid}/task/${thread}/comm`], { encoding: "utf8" }).stdout;
    const isHelper = /^(C[12] Compiler|VM |Sweeper)/.test(name);
    if (HAS_PRIORITY && !isHelper) spawnSync("chrt", ["--fifo", "--pid", "1", thread]);
  }
}

// What the launcher gives its own tap path, so that the floor is as low as the same tuning can make it.
const TAP_PATH_TUNING = [
  "-XX:Tier4InvocationThreshold=1000",
  "-XX:Tier3InvokeNotifyFreqLog=8",
  "-XX:+UseTransparentHugePages",
];

export function wireProgram(name: string, ...args: number[]): ChildProcess {
  const java = join(process.env.JAVA_HOME ? `${process.env.JAVA_HOME}/bin` : "", "java");
  const classes = inCheckout("system-tests/wire/target/classes");
  const options = ["-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xmn128m", ...TAP_PATH_TUNING, "-cp", classes];
  return spawn(java, [...options, `dev.showboard.wire.${name}`, ...args.map(String)], {
    stdio: ["pipe", "pipe", "inherit"],
  });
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
    prioritise(stopwatch.process);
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
