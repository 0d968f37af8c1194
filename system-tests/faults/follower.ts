import type { Api } from "../support/api";
import type { Changes, ShowObject } from "../support/model";
import type { Frame } from "../support/socket";
import type { Copy, Tile } from "./diary";
import { tileOf } from "./diary";
import { Redialling } from "./redialling";

/** A device's copy of a show, built from the sync socket alone. */
export class Follower {
  readonly socket: Redialling<Frame>;
  private readonly records = new Map<string, Changes["records"][number]>();
  private clock = "";

  constructor(api: Api, showId: string) {
    const path = () => `/sync/shows/${showId}/live?since=${this.clock}`;
    this.socket = new Redialling(api, path, (frame) => frame.type === "changes" && this.take(frame));
  }

  get copy(): Copy {
    const all = <T>(wanted: string) =>
      [...this.records.values()].flatMap(({ kind, data }) => (kind === wanted ? [data as T] : []));
    return {
      objects: all<ShowObject>("object").map(({ id, name = "" }) => ({ id, name })),
      tiles: all<Tile>("item").map((tile) => tileOf(tile.boardId, tile)),
    };
  }

  private take({ clock, full, records, deleted }: Changes): void {
    if (full) this.records.clear();
    for (const record of records) this.records.set(record.id, record);
    for (const { id } of deleted) this.records.delete(id);
    this.clock = clock;
  }
}
