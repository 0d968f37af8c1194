import { randomUUID } from "node:crypto";
import type { Rig } from "./rig";
import type { Write } from "./rig-diary";
import { always } from "./rig-diary";

interface Stage {
  showId: string;
  boardId: string;
  objectId: string;
  unlocked: Write<boolean>[];
}

/** A person who locks and unlocks a show of their own, and edits its board during and straight after. */
export class Locksmith {
  private stage: Stage | undefined;
  private column = 0;

  constructor(private readonly rig: Rig) {}

  async act(): Promise<void> {
    this.stage ??= await this.build();
    const { stage } = this;
    const locked = stage.unlocked.at(-1)?.value === true;
    const [reply] = await Promise.all([
      this.rig.writer.change(stage.unlocked, "lock", !locked, ["PATCH", `/shows/${stage.showId}`, { locked }]),
      this.column % 3 === 0 && this.edit(stage),
    ]);
    await this.edit(stage);
    // The attempt that was left open could land on top of the next write.
    if (reply.retried) this.stage = undefined;
  }

  private async edit({ showId, boardId, objectId }: Stage): Promise<void> {
    const ops = [{ op: "add", id: randomUUID(), objectId, x: this.column++ * 2, y: 0, width: 2, height: 2 }];
    const askedAt = performance.now();
    const reply = await this.rig.writer.attempt(
      ["200", "423 locked"],
      ["POST", `/boards/${boardId}/edits`, { editId: randomUUID(), ops }],
      ["422 unknown-object"],
    );
    if (reply)
      this.rig.diary.edits.push({ showId, askedAt, answeredAt: reply.at, accepted: reply.answer.status === 200 });
  }

  private async build(): Promise<Stage> {
    const { rig } = this;
    const { id: showId } = await rig.writer.make(() => ["POST", "/shows", { name: randomUUID() }]);
    const object = await rig.writer.make(() => ["POST", "/objects", { showId, type: "list", number: rig.newNumber() }]);
    const board = await rig.writer.make(() => ["POST", "/boards", { showId, name: randomUUID() }]);
    const unlocked = [always(true)];
    rig.diary.permits[showId] = unlocked;
    return { showId, boardId: board.id, objectId: object.id, unlocked };
  }
}
