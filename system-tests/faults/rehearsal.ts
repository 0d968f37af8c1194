import { setTimeout as sleep } from "node:timers/promises";
import type { Browser } from "@playwright/test";
import type { Api } from "../support/api";
import { Subscriber } from "../support/events";
import type { HistoryEntry } from "../support/model";
import { Random } from "../support/random";
import { expect, test } from "../support/test";
import type { Verdict } from "./checker";
import { check, summarise, unjudgedSoFar } from "./checker";
import type { Kind } from "./checks/findings";
import type { Diary, EndState } from "./diary";
import { tileOf } from "./diary";
import { Editor } from "./editor";
import { Follower } from "./follower";
import type { Routine } from "./rig/crew";
import { hireCrew } from "./rig/crew";
import { Rig } from "./rig/rig";
import { saveRun } from "./saved-run";
import { StallingPage } from "./stalling-page";
import { Tapper } from "./tapper";
import { Venue } from "./venue";

const DEVICES = 4;
const SETTLE_MS = 90_000;
/** What has happened at a console, or in an answer, and no waiting mends. */
const FINAL: Kind[] = ["late-tap", "late-touch", "late-keys", "out-of-order", "stale-tap", "stale-lock", "misrouted"];

/** What a rehearsal needs of an installation, whether the launcher or containers run it. */
interface Rehearsed {
  api: Api;
  status: { kafka: string };
}

/** Simulated devices that edit, delete and tap until the end, when all that they did is checked. */
export class Rehearsal {
  private readonly followers: Follower[] = [];
  private readonly editors: Editor[] = [];
  private readonly tappers: Tapper[] = [];
  private readonly loops: Promise<void>[] = [];
  private playing = true;

  private constructor(
    private readonly installation: Rehearsed,
    private readonly venue: Venue,
    private readonly rig: Rig,
    private readonly page: StallingPage,
  ) {}

  static async begin(installation: Rehearsed, browser: Browser, seed: number): Promise<Rehearsal> {
    const { api } = installation;
    const venue = await Venue.open(api);
    // Events keep their order, so a service that knows this object knows every list.
    const last = await api.createObject(venue.showId, { type: "batch", number: 1, name: "Last" });
    venue.diary.objects.set(last.id, "Last");
    await expect
      .poll(async () => (await api.send("POST", "/triggers", { objectId: last.id })).outcome)
      .toBe("422 not-configured");
    const rig = await Rig.open(api, venue.diary);
    const touching = new Random(seed * 100 + 20);
    const [page, crew] = await Promise.all([
      StallingPage.open(browser, api, venue, touching),
      hireCrew(api, rig, seed * 100 + 30),
    ]);
    const rehearsal = new Rehearsal(installation, venue, rig, page);
    for (const routine of [...crew, { act: () => page.act(), pauseMs: 1500, random: touching }])
      rehearsal.keepUp(routine);
    for (let device = 0; device < DEVICES; device++) {
      rehearsal.join((await api.addDevice({ role: "editor" })).api, seed * 100 + device * 2);
    }
    return rehearsal;
  }

  get tally(): Record<"edits" | "deletions" | "taps" | "sent" | "rigTaps" | "rigSent", number> {
    const { edits, objects, taps, rig }: Diary = this.venue.diary;
    return {
      edits: edits.filter(({ versions }) => versions.length > 0).length,
      deletions: [...objects.values()].filter((name) => name === null).length,
      taps: taps.length,
      sent: taps.filter(({ answers }) => answers.includes("sent")).length,
      rigTaps: rig.taps.length,
      rigSent: rig.taps.filter(({ answer }) => answer?.code === "sent").length,
    };
  }

  /** Waits until the devices have got further with each of these. */
  async carriesOn(...what: ("edits" | "sent")[]): Promise<void> {
    const before = this.tally;
    for (const each of what) await expect.poll(() => this.tally[each], each).toBeGreaterThan(before[each] + 5);
  }

  /** Lets every edit get its answer and every copy settle, then prints the verdict and keeps what it rests on. */
  async end(): Promise<Verdict> {
    const { diary, showId } = this.venue;
    // A short run on a slow machine may need longer to meet every case.
    const patience = Date.now() + SETTLE_MS;
    while (unjudgedSoFar(diary).length > 0 && Date.now() < patience) await sleep(2000);
    this.playing = false;
    await Promise.all(this.loops);
    const subscriber = await Subscriber.open(this.installation.status.kafka, showId);
    const deadline = Date.now() + SETTLE_MS;
    let end: EndState;
    let verdict: Verdict;
    do {
      await sleep(2000);
      end = await this.endState(subscriber);
      verdict = check(diary, end);
    } while (verdict.violations.some(({ kind }) => !FINAL.includes(kind)) && Date.now() < deadline);
    await subscriber.close();
    saveRun(test.info().outputPath("diary.json"), diary, end);
    console.log(`${JSON.stringify(this.tally)}\n${summarise(verdict)}`);
    return verdict;
  }

  async close(): Promise<void> {
    this.playing = false;
    for (const editor of this.editors) editor.abandoned = true;
    for (const { socket } of [...this.followers, ...this.tappers]) socket.close();
    this.venue.close();
    this.rig.close();
    await this.page.close();
  }

  private join(api: Api, seed: number): void {
    const [editing, tapping] = [new Random(seed), new Random(seed + 1)];
    const follower = new Follower(api, this.venue.showId);
    const editor = new Editor(api, this.venue, follower, editing);
    const tapper = new Tapper(api, this.venue, tapping);
    this.followers.push(follower);
    this.editors.push(editor);
    this.tappers.push(tapper);
    this.keepUp({ act: () => editor.act(), pauseMs: 400, random: editing });
    this.keepUp({ act: () => tapper.act(), pauseMs: 400, random: tapping });
  }

  private keepUp(routine: Routine): void {
    this.loops.push(this.repeat(routine));
  }

  private async repeat({ act, pauseMs, random }: Routine): Promise<void> {
    try {
      for (; this.playing; await sleep(random.between(0, pauseMs))) await act();
    } catch (failure) {
      this.venue.diary.surprises.push(`${failure}`);
    }
  }

  private async endState(subscriber: Subscriber): Promise<EndState> {
    const { api } = this.installation;
    const { showId, churningBoard } = this.venue;
    const { objects, boards } = await api.snapshot(showId);
    const history: HistoryEntry[] = [];
    for (let page = await api.history(showId, "&limit=1000"); page.length > 0; ) {
      history.push(...page);
      page = await api.history(showId, `&limit=1000&before=${page.at(-1)?.at}`);
    }
    return {
      server: {
        objects: objects.map(({ id, name = "" }) => ({ id, name })),
        tiles: boards.flatMap(({ id, items }) => items.map((item) => tileOf(id, item))),
      },
      boards: boards.map(({ id, version }) => ({
        id,
        version,
        cascades: id === churningBoard ? this.tally.deletions : 0,
      })),
      devices: this.followers.map(({ copy }) => copy),
      history,
      published: subscriber.events("showboard.triggers", "showboard.ObjectTriggered").map(({ id }) => id),
    };
  }
}
