import { setTimeout as sleep } from "node:timers/promises";
import type { Command } from "../support/command";
import type { Installation } from "../support/installation";
import { Audience } from "./audience";
import { timeDeletion, timeEdits } from "./edits";
import { Footprint } from "./footprint";
import type { Peers } from "./peers";
import { BUSY, type Results, SHOWBOARD, SOAK_STEP_SECONDS } from "./results";
import { Stage } from "./stage";
import type { Stopwatch, Subject } from "./stopwatch";

// QLC+ sends at 50 Hz and merges what comes faster, so every subject is tapped at this pace.
const EASY_PACE_MS = [25, 45] as const;
const BUSY_PACE_MS = [1, 9] as const;
const BUSY_TAPS_A_SECOND = 200;
const EDITS_A_SECOND = 20;
const CROWD = 200;

/** The measurements, on one installation. `share` scales every count and wait, for a quick look while tuning. */
export class Run {
  private stage!: Stage;
  private launcher!: Command;
  private token = "";

  constructor(
    private readonly installation: Installation,
    private readonly stopwatch: Stopwatch,
    private readonly peers: Peers,
    private readonly share: number,
    private readonly results: Results,
  ) {}

  async setUp(): Promise<void> {
    await this.start();
    const { api } = this.installation;
    this.stage = await Stage.build(api, 500);
    await api.createConsole(this.stage.showId, { name: "Bench", host: "127.0.0.1", port: this.stopwatch.consolePort });
    this.token = (await api.addDevice({ role: "operator" })).token;
  }

  async starts(): Promise<void> {
    // The stopwatch's own first taps are slow, and must not be counted against Showboard.
    await this.warmUp(await this.peers.relays());
    this.stopwatch.disconnectAll();
    this.peers.stop();
    for (let start = 0; start < this.scaled(5); start++) {
      await this.launcher.signal("SIGTERM");
      await this.start();
      const device = this.stage.tapper(SHOWBOARD, this.token);
      this.stopwatch.connect(device);
      this.results.firstTaps.push(...(await this.stopwatch.time([device], 1, EASY_PACE_MS)));
      this.stopwatch.disconnectAll();
    }
  }

  async idle(): Promise<void> {
    await sleep(this.scaled(30) * 1000);
    this.results.idlePercent = await this.footprint.percentOfACore(this.scaled(60));
    this.results.idleMegabytes = this.footprint.megabytes();
  }

  /** In rounds, so that the machine's moods fall on all alike and one subject's background work on no other. */
  async taps(): Promise<void> {
    const { peers, stopwatch } = this;
    const showboard = this.stage.tapper(SHOWBOARD, this.token);
    const subjects = [showboard, await peers.nodeRed(), await peers.qlcPlus(), ...(await peers.relays())];
    await sleep(3000);
    await this.warmUp(subjects);
    for (let round = 0; round < this.scaled(10); round++) {
      for (const subject of subjects) {
        await sleep(500);
        this.results.tapsOf(subject.name).add(...(await stopwatch.time([subject], 150, EASY_PACE_MS)));
      }
    }
    stopwatch.disconnectAll();
    peers.stop();
  }

  async edits(): Promise<void> {
    const { stage, results } = this;
    const audience = await Audience.gather(stage, [this.token]);
    results.firstEdit.add(...(await timeEdits(stage, audience, 1, 10)));
    results.edits.add(...(await timeEdits(stage, audience, this.scaled(400), 10)));
    for (let round = 0; round < this.scaled(5); round++)
      results.deletions.push(await timeDeletion(stage, audience, 1000));
    audience.leave();
  }

  async boards(): Promise<void> {
    const large = await Stage.build(this.installation.api, 50_000);
    const [few, many] = [await Audience.gather(this.stage, [this.token]), await Audience.gather(large, [this.token])];
    for (let round = 0; round < this.scaled(8); round++) {
      this.results.smallBoardEdits.add(...(await timeEdits(this.stage, few, 20, 10)));
      this.results.largeBoardEdits.add(...(await timeEdits(large, many, 20, 10)));
    }
    few.leave();
    many.leave();
  }

  /** The busy show is also the soak: its latencies and its memory come from the same minutes. */
  async busy(minutes: number): Promise<void> {
    const { stage, stopwatch, results } = this;
    const tokens: string[] = [];
    while (tokens.length < CROWD) tokens.push((await stage.api.addDevice({ role: "operator" })).token);
    const audience = await Audience.gather(stage, tokens);
    const devices = tokens.map((token, index) => stage.tapper(`Device ${index}`, token));
    for (const device of devices) stopwatch.connect(device);
    while (results.soak.length < (minutes * 60) / SOAK_STEP_SECONDS) {
      const [taps, edits] = await Promise.all([
        stopwatch.time(devices, BUSY_TAPS_A_SECOND * SOAK_STEP_SECONDS, BUSY_PACE_MS),
        timeEdits(stage, audience, EDITS_A_SECOND * SOAK_STEP_SECONDS, EDITS_A_SECOND),
      ]);
      results.tapsOf(BUSY).add(...taps);
      for (const edit of edits) results.busyEdits.add(edit);
      results.soak.push(this.footprint.megabytes());
    }
    stopwatch.disconnectAll();
    audience.leave();
  }

  private async start(): Promise<void> {
    const began = performance.now();
    this.launcher = await this.installation.start();
    this.results.starts.push((performance.now() - began) / 1000);
  }

  private async warmUp(subjects: Subject[]): Promise<void> {
    for (const subject of subjects) {
      this.stopwatch.connect(subject);
      await this.stopwatch.time([subject], 2000, [2, 3]);
    }
  }

  private get footprint(): Footprint {
    return new Footprint(this.launcher.pid);
  }

  private scaled(count: number): number {
    return Math.ceil(count * this.share);
  }
}
