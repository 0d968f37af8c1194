import { setTimeout as sleep } from "node:timers/promises";
import type { Api } from "../support/api";
import { Subscriber } from "../support/events";
import type { Installation } from "../support/installation";
import type { HistoryEntry } from "../support/model";
import { Random } from "../support/random";
import { expect } from "../support/test";
import type { Violation } from "./checker";
import { check } from "./checker";
import type { Diary, EndState } from "./diary";
import { tileOf } from "./diary";
import { Editor } from "./editor";
import { Follower } from "./follower";
import { Tapper } from "./tapper";
import { Venue } from "./venue";

const DEVICES = 4;
const SETTLE_MS = 90_000;

/** Simulated devices that edit, delete and tap until the end, when all that they did is checked. */
export class Rehearsal {
  private readonly followers: Follower[] = [];
  private readonly editors: Editor[] = [];
  private readonly tappers: Tapper[] = [];
  private readonly loops: Promise<void>[] = [];
  private playing = true;

  private constructor(
    private readonly installation: Installation,
    private readonly venue: Venue,
  ) {}

  static async begin(installation: Installation, seed: number): Promise<Rehearsal> {
    const { api } = installation;
    const venue = await Venue.open(api);
    // Events keep their order, so a service that knows this object knows every list.
    const last = await api.createObject(venue.showId, { type: "batch", number: 1, name: "Last" });
    venue.diary.objects.set(last.id, "Last");
    await expect
      .poll(async () => (await api.send("POST", "/triggers", { objectId: last.id })).outcome)
      .toBe("422 not-configured");
    const rehearsal = new Rehearsal(installation, venue);
    for (let device = 0; device < DEVICES; device++) {
      rehearsal.join((await api.addDevice({ role: "editor" })).api, seed * 100 + device * 2);
    }
    return rehearsal;
  }

  get tally(): { edits: number; deletions: number; taps: number; sent: number } {
    const { edits, objects, taps }: Diary = this.venue.diary;
    return {
      edits: edits.filter(({ versions }) => versions.length > 0).length,
      deletions: [...objects.values()].filter((name) => name === null).length,
      taps: taps.length,
      sent: taps.filter(({ answers }) => answers.includes("sent")).length,
    };
  }

  /** Waits until the devices have got further with each of these. */
  async carriesOn(...what: ("edits" | "sent")[]): Promise<void> {
    const before = this.tally;
    for (const each of what) await expect.poll(() => this.tally[each], each).toBeGreaterThan(before[each] + 5);
  }

  /** Lets every edit get its answer and every copy settle, then gives what is wrong. */
  async end(): Promise<Violation[]> {
    this.playing = false;
    await Promise.all(this.loops);
    const subscriber = await Subscriber.open(this.installation.status.kafka, this.venue.showId);
    const deadline = Date.now() + SETTLE_MS;
    let violations: Violation[];
    do {
      await sleep(2000);
      violations = check(this.venue.diary, await this.endState(subscriber));
    } while (violations.length > 0 && Date.now() < deadline);
    await subscriber.close();
    return violations;
  }

  close(): void {
    this.playing = false;
    for (const editor of this.editors) editor.abandoned = true;
    for (const { socket } of [...this.followers, ...this.tappers]) socket.close();
    this.venue.close();
  }

  private join(api: Api, seed: number): void {
    const [editing, tapping] = [new Random(seed), new Random(seed + 1)];
    const follower = new Follower(api, this.venue.showId);
    const editor = new Editor(api, this.venue, follower, editing);
    const tapper = new Tapper(api, this.venue, tapping);
    this.followers.push(follower);
    this.editors.push(editor);
    this.tappers.push(tapper);
    this.loops.push(this.repeat(editor, editing), this.repeat(tapper, tapping));
  }

  private async repeat(actor: Editor | Tapper, random: Random): Promise<void> {
    try {
      for (; this.playing; await sleep(random.between(0, 400))) await actor.act();
    } catch (failure) {
      this.venue.diary.surprises.push(`${failure}`);
    }
  }

  private async endState(subscriber: Subscriber): Promise<EndState> {
    const { api } = this.installation;
    const { showId, steadyBoard } = this.venue;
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
        cascades: id === steadyBoard ? 0 : this.tally.deletions,
      })),
      devices: this.followers.map(({ copy }) => copy),
      history,
      published: subscriber.events("showboard.triggers", "showboard.ObjectTriggered").map(({ id }) => id),
    };
  }
}
