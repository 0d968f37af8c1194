import { randomUUID } from "node:crypto";
import type { Api } from "../support/api";
import type { Item, ShowObject } from "../support/model";
import type { Subject } from "./stopwatch";
import { NUMBERS } from "./stopwatch";

const OPS_AN_EDIT = 10_000;
const COLUMNS = 250;

/** A show with one board of tiles, each a cell of its own with a free cell to its right. */
export class Stage {
  private constructor(
    readonly api: Api,
    readonly showId: string,
    readonly boardId: string,
    private readonly lists: Map<number, ShowObject>,
    readonly tiles: Item[],
  ) {}

  static async build(api: Api, tileCount: number): Promise<Stage> {
    const show = await api.createShow();
    const rows = Array.from({ length: NUMBERS }, (_, index) => `list,${index + 1},List ${index + 1}`);
    await api.call("POST", `/objects/import?showId=${show.id}`, ["type,number,name", ...rows].join("\n"));
    const lists = new Map((await api.objects(show.id)).map((list) => [Number(list.number), list]));
    const board = await api.createBoard(show.id, "Main");
    const stage = new Stage(api, show.id, board.id, lists, []);
    stage.tiles.push(...(await stage.place(tileCount, (index) => stage.list((index % NUMBERS) + 1).id)));
    return stage;
  }

  /** Below the tiles that the stage was built with. */
  async place(count: number, objectOf: (index: number) => string): Promise<Item[]> {
    const top = Math.ceil(this.tiles.length / COLUMNS);
    const items = Array.from({ length: count }, (_, index) => ({
      id: randomUUID(),
      objectId: objectOf(index),
      x: (index % COLUMNS) * 2,
      y: top + Math.floor(index / COLUMNS),
      width: 1,
      height: 1,
    }));
    for (let start = 0; start < count; start += OPS_AN_EDIT) {
      const ops = items.slice(start, start + OPS_AN_EDIT).map((item) => ({ op: "add" as const, ...item }));
      await this.api.edit(this.boardId, ops);
    }
    return items;
  }

  /** A device that sends what the web client does, and like it watches the show's status and the others' taps. */
  tapper(name: string, token: string): Subject {
    return {
      name,
      token,
      port: Number(new URL(this.api.url).port),
      path: "/api/v1/triggers/live",
      greeting: JSON.stringify({ type: "watch", showId: this.showId }),
      frame: (number) =>
        JSON.stringify({
          type: "trigger",
          triggerId: randomUUID(),
          objectId: this.list(number).id,
          action: "go",
          itemId: this.tiles[number - 1]?.id,
          objectVersion: this.list(number).version,
          sentAt: "NOW",
        }),
    };
  }

  private list(number: number): ShowObject {
    return this.lists.get(number) as ShowObject;
  }
}
