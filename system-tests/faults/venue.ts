import type { Socket } from "node:dgram";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import type { Api } from "../support/api";
import type { Action, ShowObject } from "../support/model";
import { ACTIONS } from "../support/model";
import { emptyDiary } from "./diary";

const LISTS = 1000;
const TOUCHED_LISTS = 40;
const LOOK_MS = 10;

/** The show that the devices share, its console, and the diary of all that happens there. */
export class Venue {
  readonly diary = emptyDiary();
  /** Objects that come and go, with those that have just gone, so that edits race their deletion. */
  readonly scenes: string[] = [];
  private readonly looks = [0, 0];
  private readonly looking = setInterval(
    () => this.looks.splice(0, 2, Number(this.looks[1]), performance.now()),
    LOOK_MS,
  );
  private tapCount = 0;

  private constructor(
    readonly showId: string,
    readonly lists: ShowObject[],
    /** Only the browser's page taps these. */
    readonly touchedLists: ShowObject[],
    /** No object on it is ever deleted, so its version counts edits exactly. */
    readonly steadyBoard: string,
    readonly churningBoard: string,
    private readonly console: Socket,
  ) {
    for (const { id, name = "" } of [...lists, ...touchedLists]) this.diary.objects.set(id, name);
    console.on("message", (packet) => {
      // The socket was read empty between the last two looks at the clock.
      const address = packet.toString("ascii", 0, packet.indexOf(0));
      this.diary.packets.push({ address, after: Number(this.looks[0]), before: performance.now() });
    });
  }

  static async open(api: Api): Promise<Venue> {
    const show = await api.createShow();
    const rows = Array.from({ length: LISTS + TOUCHED_LISTS }, (_, index) => `list,${index + 1},List ${index + 1}`);
    await api.call("POST", `/objects/import?showId=${show.id}`, ["type,number,name", ...rows].join("\n"));
    const console = createSocket({ type: "udp4", recvBufferSize: 1 << 21 }).bind(0, "127.0.0.1");
    await once(console, "listening");
    await api.createConsole(show.id, { name: "Desk", host: "127.0.0.1", port: console.address().port });
    const [steady, churning] = [await api.createBoard(show.id, "Steady"), await api.createBoard(show.id, "Churning")];
    const lists = await api.objects(show.id);
    return new Venue(show.id, lists.slice(0, LISTS), lists.slice(LISTS), steady.id, churning.id, console);
  }

  /** Goes round every list and action, so that a packet tells which tap it came of. */
  nextTap(): { objectId: string; objectVersion: number; action: Action; address: string } {
    const turn = this.tapCount++;
    const list = this.lists[turn % LISTS] as ShowObject;
    const action = ACTIONS[Math.floor(turn / LISTS) % ACTIONS.length] as Action;
    return {
      objectId: list.id,
      objectVersion: list.version,
      action,
      address: `/hog/playback/${action}/0/${list.number}`,
    };
  }

  close(): void {
    clearInterval(this.looking);
    this.console.close();
  }
}
