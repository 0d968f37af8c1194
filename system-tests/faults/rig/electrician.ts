import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { Console } from "../../support/model";
import { CONSOLE_HOST } from "../../support/network";
import type { Random } from "../../support/random";
import type { Desk, Rig } from "./rig";
import type { AddedConsole, Layout, Write } from "./rig-diary";
import { always } from "./rig-diary";
import type { Request } from "./writer";

/** A console and its backup take turns at a family's two desks. Slow keys let faults land inside sequences. */
const FAMILIES = [
  { desks: ["house A", "house B"], aimedOnly: false, keyGapMs: 10 },
  { desks: ["effects A", "effects B"], aimedOnly: true, keyGapMs: 2 },
] as const;
type Family = (typeof FAMILIES)[number];

// Time for a request that was left open to take effect, once others are being answered.
const STRAGGLER_MS = 1000;

/** A person who switches consoles over, disables them, deletes them and adds them again. */
export class Electrician {
  private layout: Layout = { present: [], enabled: [] };
  private turn = 0;
  private names = 0;

  private constructor(
    private readonly rig: Rig,
    private readonly random: Random,
  ) {}

  static async begin(rig: Rig, random: Random): Promise<Electrician> {
    const electrician = new Electrician(rig, random);
    rig.diary.layouts.push(always(electrician.layout));
    const ids: string[] = [];
    for (const { desks, aimedOnly, keyGapMs } of FAMILIES) {
      const { id } = await rig.writer.make(() => electrician.adding({ desk: desks[0], aimedOnly }, keyGapMs));
      rig.diary.consoles[id] = { desk: desks[0], aimedOnly };
      ids.push(id);
    }
    electrician.layout = { present: ids, enabled: ids };
    electrician.begin(electrician.layout).inForceAt = performance.now();
    return electrician;
  }

  /** The ids of the house's consoles and of the effects', each with its main first. */
  get families(): [string[], string[]] {
    return [this.among(FAMILIES[0], this.layout.present), this.among(FAMILIES[1], this.layout.present)];
  }

  act(): Promise<void> {
    const family = FAMILIES[this.turn++ % FAMILIES.length] as Family;
    const { present, enabled } = this.layout;
    const [main = "", backup] = this.among(family, present);
    const [live] = this.among(family, enabled);
    const others = enabled.filter((id) => id !== live);
    const change = (request: Request, layout: Partial<Layout>) =>
      this.change(family, request, { ...this.layout, ...layout });

    if (!live) return change(["PATCH", `/consoles/${main}`, { enabled: true }], { enabled: [...others, main] });
    if (!backup) return this.addBackup(family, main);
    const standby = live === main ? backup : main;
    const roll = this.random.between(1, 10);
    if (roll === 1) return change(["PATCH", `/consoles/${live}`, { enabled: false }], { enabled: others });
    // Mostly the story of a show: the main fails, its backup takes over, and the main is removed.
    if (roll > (live === main ? 2 : 8))
      return change(["POST", `/consoles/${standby}/switch-over`], { enabled: [...others, standby] });
    return change(["DELETE", `/consoles/${standby}`], { present: present.filter((id) => id !== standby) });
  }

  private async change(family: Family, request: Request, next: Layout): Promise<void> {
    const write = this.begin(next);
    const reply = await this.rig.writer.attempt(["200", "204"], request);
    if (!reply) return this.adopt(await this.settled(family), next);
    write.inForceAt = reply.at;
    this.layout = next;
  }

  /** It is added disabled and without `aimedOnly`, so no tap's route changes. */
  private async addBackup(family: Family, main: string): Promise<void> {
    const { consoles } = this.rig.diary;
    const added = { desk: family.desks[consoles[main]?.desk === family.desks[0] ? 1 : 0], backupFor: main };
    const reply = await this.rig.writer.attempt(["201"], this.adding(added, family.keyGapMs));
    const listed: Console[] = reply ? [JSON.parse(reply.answer.text)] : await this.settled(family);
    const id = listed.find(({ id }) => !(id in consoles))?.id;
    if (!id) return;
    consoles[id] = added;
    this.layout = { ...this.layout, present: [...this.layout.present, id] };
    this.begin(this.layout).inForceAt = performance.now();
  }

  /** The consoles, once a write that was left open has happened or never will. */
  private async settled(family: Family): Promise<Console[]> {
    const { writer, showId } = this.rig;
    const bystander = this.layout.present.find((id) => this.among(family, [id]).length === 0);
    const rename = () => writer.insist(["200"], () => ["PATCH", `/consoles/${bystander}`, { name: `${++this.names}` }]);
    await rename();
    await sleep(STRAGGLER_MS);
    await rename();
    return JSON.parse((await writer.insist(["200"], () => ["GET", `/consoles?showId=${showId}`])).answer.text);
  }

  private adopt(listed: Console[], next: Layout): void {
    const ids = (consoles: Console[]) => new Set(consoles.map(({ id }) => id));
    const found = [ids(listed), ids(listed.filter(({ enabled }) => enabled))];
    const layout = [this.layout, next].find(({ present, enabled }) =>
      isDeepStrictEqual(found, [new Set(present), new Set(enabled)]),
    );
    if (!layout) throw new Error(`The consoles are neither as they were nor as asked: ${JSON.stringify(listed)}`);
    this.layout = layout;
    this.begin(layout).inForceAt = performance.now();
  }

  private begin(value: Layout): Write<Layout> {
    const write = { value, askedAt: performance.now() };
    this.rig.diary.layouts.push(write);
    return write;
  }

  private adding({ desk, ...place }: AddedConsole & { desk: Desk }, keyGapMs: number): Request {
    const address = { host: CONSOLE_HOST, port: this.rig.portOf(desk) };
    const settings = { name: `${desk} ${++this.names}`, dialect: "address", keyGapMs };
    return ["POST", "/consoles", { showId: this.rig.showId, ...address, ...settings, ...place }];
  }

  private among({ desks }: Family, ids: string[]): string[] {
    return ids.filter((id) => desks.some((desk) => desk === this.rig.diary.consoles[id]?.desk));
  }
}
