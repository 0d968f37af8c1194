import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Api } from "../../support/api";
import type { Random } from "../../support/random";
import type { Design } from "./cues";
import { aimed, memberBatch, ownMessages, playback, selection } from "./cues";
import type { Electrician } from "./electrician";
import type { Line } from "./line";
import type { Button, Rig } from "./rig";
import type { Change, Cue, Write } from "./rig-diary";
import { always } from "./rig-diary";
import type { Request } from "./writer";
import { addition } from "./writer";

const RECENT = 6;
const DIAL_MS = 200;

const scene = (number: number) => playback("scene", number);

/**
 * A person who changes what a tap does, and taps before, during and straight after. Each object is changed only once,
 * since a request that was left open could otherwise land on top of a later one.
 */
export class Programmer {
  private readonly recent: Button[] = [];
  private turn = 0;
  private readonly stories = [
    () => this.renumber(),
    () => this.deleteObject(),
    () => this.removeTile(),
    () => this.reaim(),
    () => this.revoke(),
    () => this.changeMember(),
    () => this.rewriteMessages(),
  ];

  constructor(
    private readonly rig: Rig,
    private readonly line: Line,
    /** A device that is restricted to one board. */
    private readonly panel: { line: Line; boardId: string },
    private readonly electrician: Electrician,
    private readonly random: Random,
  ) {}

  async act(): Promise<void> {
    await this.stories[this.turn++ % this.stories.length]?.();
  }

  /** Taps again what was changed lately, since a part that is killed may come back without the change. */
  async lookBack(random: Random): Promise<void> {
    if (this.recent.length === 0) return;
    const button = random.pick(this.recent);
    await this.rig.tap(button, this.line, button.holder ? "route" : "socket");
  }

  private async renumber(): Promise<void> {
    const design = this.random.pick([scene, scene, (number: number) => selection("group", number)]);
    const { id } = await this.rig.create(design);
    const { fields, cue } = design(this.rig.newNumber());
    await this.revise(id, "number", cue, ["PATCH", `/objects/${id}`, { number: fields.number }]);
  }

  private async rewriteMessages(): Promise<void> {
    const { id } = await this.rig.create(this.random.pick([scene, ownMessages]));
    const { fields, cue } = ownMessages(this.rig.newNumber());
    await this.revise(id, "messages", cue, ["PATCH", `/objects/${id}`, { messages: fields.messages }]);
  }

  private async reaim(): Promise<void> {
    const [house, effects] = this.electrician.families.map((ids) => this.random.pick(ids));
    const [from = "", to = ""] = this.random.pick([
      [house, effects],
      [effects, house],
    ]);
    const { id, cue } = await this.rig.create((number): Design => aimed(scene(number), from));
    await this.revise(id, "aim", { ...cue, aimedAt: [to] }, ["PATCH", `/objects/${id}`, { consoleIds: [to] }]);
  }

  private async deleteObject(): Promise<void> {
    const { id } = await this.rig.create(scene);
    await this.revise(id, "deletion", null, ["DELETE", `/objects/${id}`]);
  }

  /** The batch is tapped, and only its member is written to. */
  private async changeMember(): Promise<void> {
    const { rig } = this;
    const [kept, changed] = [await rig.create(scene), await rig.create(scene)];
    for (const { id } of [kept, changed]) delete rig.diary.cues[id];
    const { id, cue } = await rig.create((number) => memberBatch(number, [kept, changed]));
    const next = this.random.between(0, 1) === 0 ? scene(rig.newNumber()) : undefined;
    const messages = [...kept.cue.messages, ...(next?.cue.messages ?? [])];
    const path = `/objects/${changed.id}`;
    const request: Request = next ? ["PATCH", path, { number: next.fields.number }] : ["DELETE", path];
    await this.revise(id, "member", { ...cue, messages }, request);
  }

  private async removeTile(): Promise<void> {
    const { rig, panel } = this;
    const { id: objectId } = await rig.create(scene);
    const tile = { id: randomUUID(), objectId, x: this.turn * 2, y: 0, width: 2, height: 2 };
    const editing = (op: object): Request => [
      "POST",
      `/boards/${panel.boardId}/edits`,
      { editId: randomUUID(), ops: [op] },
    ];
    const [placing, askedAt] = [editing({ op: "add", ...tile }), performance.now()];
    const placed = await rig.writer.insist(["200"], () => placing, ["422 unknown-object"]);
    const writes = [always(false), addition(true, askedAt, placed)];
    rig.diary.permits[tile.id] = writes;
    const button = { id: objectId, holder: { api: panel.line.api, permit: tile.id } };
    await this.race(button, panel.line, writes, "tile", false, editing({ op: "remove", id: tile.id }));
  }

  private async revoke(): Promise<void> {
    const { rig } = this;
    const { id: objectId } = await rig.create(scene);
    const { id, token } = await rig.writer.make<{ id: string; token: string }>(() => [
      "POST",
      "/devices",
      { name: `Guest ${randomUUID()}`, role: "operator" },
    ]);
    const writes = [always(true)];
    rig.diary.permits[id] = writes;
    const api = new Api(this.line.api.url, token, this.line.api.request);
    const line = rig.connect(api);
    await sleep(DIAL_MS);
    const button = { id: objectId, holder: { api, permit: id } };
    await this.race(button, line, writes, "revocation", false, ["DELETE", `/devices/${id}`]);
    rig.disconnect(line);
  }

  private revise(id: string, change: Change, cue: Cue | null, request: Request): Promise<void> {
    return this.race({ id }, this.line, this.rig.diary.cues[id] ?? [], change, cue, request);
  }

  private async race<Value>(
    button: Button,
    line: Line,
    writes: Write<Value>[],
    change: Change,
    value: Value,
    request: Request,
  ): Promise<void> {
    const { rig, random } = this;
    const tap = (by = random.pick(["socket", "route"] as const)) =>
      by === "socket" && line.serverTime !== undefined
        ? rig.tap(button, line, "socket")
        : rig.tap(button, this.line, "route");
    await tap();
    // Not always, since the next tap must wait for this one and so may miss the moment after the answer.
    const meanwhile = random.between(1, 3) === 1 && sleep(random.between(0, 15)).then(() => tap());
    await Promise.all([rig.writer.change(writes, change, value, request), meanwhile]);
    await tap();
    if (writes.at(-1)?.inForceAt !== undefined && this.recent.push(button) > RECENT) this.recent.shift();
  }
}
