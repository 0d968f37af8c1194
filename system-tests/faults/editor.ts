import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Answer, Api } from "../support/api";
import type { Op, ShowObject } from "../support/model";
import type { Random } from "../support/random";
import type { RecordedEdit } from "./diary";
import type { Follower } from "./follower";
import type { Venue } from "./venue";

const RETRY_MS = 300;
// Small, so that devices fight over cells.
const BOARD_CELLS = 24;
const EDIT_REFUSALS = ["409 overlap", "409 unknown-item", "422 unknown-object"];

let sceneCount = 0;

/** A person who changes boards and objects. Like the client, it repeats a request until the answer is definite. */
export class Editor {
  private readonly edits: RecordedEdit[] = [];
  private readonly scenes: string[] = [];
  abandoned = false;

  constructor(
    private readonly api: Api,
    private readonly venue: Venue,
    private readonly follower: Follower,
    private readonly random: Random,
  ) {}

  act(): Promise<void> {
    const roll = this.random.between(1, 20);
    if (this.scenes.length < 2) return this.createScene();
    if (roll === 1) return this.deleteScene();
    if (roll === 2) return this.renameScene();
    return roll <= 4 ? this.repeatEdit() : this.editBoard();
  }

  private async editBoard(): Promise<void> {
    const { venue, random } = this;
    const boardId = random.pick([venue.steadyBoard, venue.churningBoard]);
    const tiles = this.follower.copy.tiles.filter((tile) => tile.boardId === boardId);
    const ops = Array.from({ length: random.between(1, 3) }, (): Op => {
      const place = { x: random.between(0, BOARD_CELLS), y: random.between(0, BOARD_CELLS) };
      const objectId =
        boardId === venue.steadyBoard ? random.pick(venue.lists).id : random.pick(venue.scenes.slice(-12));
      const roll = random.between(0, 60);
      if (roll >= tiles.length) return { op: "add", id: randomUUID(), objectId, ...place, width: 2, height: 1 };
      const { id } = random.pick(tiles);
      return random.pick<Op>([
        { op: "remove", id },
        { op: "update", id, ...place },
        { op: "update", id, objectId },
      ]);
    });
    const edit = { editId: randomUUID(), boardId, ops, versions: [] };
    venue.diary.edits.push(edit);
    await this.send(edit, EDIT_REFUSALS);
    if (edit.versions.length > 0) this.edits.push(edit);
  }

  /** As a device does that missed the answer. */
  private async repeatEdit(): Promise<void> {
    if (this.edits.length > 0) await this.send(this.random.pick(this.edits.slice(-20)), []);
  }

  private async send({ editId, boardId, ops, versions }: RecordedEdit, refusals: string[]): Promise<void> {
    const answer = await this.insist(["200", ...refusals], "POST", `/boards/${boardId}/edits`, { editId, ops });
    if (answer.status === 200) versions.push(JSON.parse(answer.text).version);
  }

  private async createScene(): Promise<void> {
    const { showId, diary, scenes } = this.venue;
    const scene = { showId, type: "scene", number: `${++sceneCount}`, name: "New" };
    // A duplicate is this very scene, made by an attempt whose answer was lost.
    await this.insist(["201", "409 duplicate-object"], "POST", "/objects", scene);
    const all: ShowObject[] = JSON.parse(
      (await this.insist(["200"], "GET", `/objects?showId=${showId}&type=scene`)).text,
    );
    const id = all.find(({ number }) => number === scene.number)?.id ?? `lost scene ${scene.number}`;
    diary.objects.set(id, scene.name);
    scenes.push(id);
    this.scenes.push(id);
  }

  private async renameScene(): Promise<void> {
    const [id, name] = [this.random.pick(this.scenes), `Name ${this.random.between(1, 1e9)}`];
    await this.insist(["200"], "PATCH", `/objects/${id}`, { name });
    this.venue.diary.objects.set(id, name);
  }

  private async deleteScene(): Promise<void> {
    const id = this.scenes.shift() as string;
    await this.insist(["204", "404 not-found"], "DELETE", `/objects/${id}`);
    this.venue.diary.objects.set(id, null);
  }

  private async insist(allowed: string[], ...request: Parameters<Api["send"]>): Promise<Answer> {
    while (!this.abandoned) {
      const answer = await this.api.send(...request).catch(() => undefined);
      if (answer && allowed.includes(answer.outcome)) return answer;
      if (answer && answer.outcome !== "503 unavailable") {
        this.venue.diary.surprises.push(`${request[0]} ${request[1]} answered ${answer.status} ${answer.text}`);
        if (answer.status < 500) return answer;
      }
      await sleep(RETRY_MS);
    }
    throw new Error("The run was abandoned.");
  }
}
