import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";
import type { Changes } from "../support/model";
import type { Stage } from "./stage";

const PATIENCE_MS = 20_000;

interface Watch {
  since: number;
  latencies: number[];
  finish(): void;
}

/** Devices on a show's sync socket, which note when a tile's news reaches each of them. */
export class Audience {
  private readonly sockets: WebSocket[] = [];
  private readonly watches = new Map<string, Watch>();
  // Most frames are the same on every device, and parsing each once leaves the cores to the server.
  private readonly parsed = new Map<string, string[]>();

  /** Resolves when every device holds the whole board. */
  static async gather(stage: Stage, tokens: string[]): Promise<Audience> {
    const audience = new Audience();
    const { api, showId, tiles } = stage;
    while ((await api.sync(showId)).records.filter(({ kind }) => kind === "item").length < tiles.length)
      await sleep(500);
    for (const token of tokens) {
      const socket = new WebSocket(`${api.url.replace("http", "ws")}/api/v1/sync/shows/${showId}/live`, {
        headers: { Authorization: `Bearer ${token}` },
        skipUTF8Validation: true,
      });
      await once(socket, "message");
      audience.sockets.push(socket.on("message", (frame) => audience.hear(`${frame}`)));
    }
    return audience;
  }

  /** Each device's milliseconds from `since` until it is told of the tile: NaN if it never is. */
  seeing(itemId: string, since: number): Promise<number[]> {
    return new Promise((resolve) => {
      const latencies: number[] = [];
      const finish = () => {
        clearTimeout(patience);
        this.watches.delete(itemId);
        resolve(this.sockets.map((_, index) => latencies[index] ?? Number.NaN));
      };
      const patience = setTimeout(finish, PATIENCE_MS);
      this.watches.set(itemId, { since, latencies, finish });
    });
  }

  leave(): void {
    for (const socket of this.sockets) socket.terminate();
  }

  private hear(frame: string): void {
    const now = performance.now();
    for (const id of this.parsed.get(frame) ?? this.parse(frame)) {
      const watch = this.watches.get(id);
      if (watch?.latencies.push(now - watch.since) === this.sockets.length) watch.finish();
    }
  }

  private parse(frame: string): string[] {
    const { records = [], deleted = [] }: Partial<Changes> = JSON.parse(frame);
    const ids = [...records, ...deleted].map(({ id }) => id);
    if (this.parsed.size > 100) this.parsed.clear();
    this.parsed.set(frame, ids);
    return ids;
  }
}
