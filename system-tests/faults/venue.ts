import type { Api } from "../support/api";
import type { Action, ShowObject } from "../support/model";
import { ACTIONS } from "../support/model";
import { CONSOLE_HOST } from "../support/network";
import { emptyDiary } from "./diary";
import { Listener } from "./rig/listener";

const LISTS = 1000;
const TOUCHED_LISTS = 40;

/** The show that the devices share, its console, and the diary of all that happens there. */
export class Venue {
  readonly diary = emptyDiary();
  /** Objects that come and go, with those that have just gone, so that edits race their deletion. */
  readonly scenes: string[] = [];
  private tapCount = 0;

  private constructor(
    readonly showId: string,
    readonly lists: ShowObject[],
    /** Only the browser's page taps these. */
    readonly touchedLists: ShowObject[],
    /** No object on it is ever deleted, so its version counts edits exactly. */
    readonly steadyBoard: string,
    readonly churningBoard: string,
    private readonly console: Listener,
  ) {
    for (const { id, name = "" } of [...lists, ...touchedLists]) this.diary.objects.set(id, name);
    console.onHeard = ({ message, ...times }) =>
      this.diary.packets.push({ address: message.replace(/ .*/, ""), ...times });
  }

  static async open(api: Api): Promise<Venue> {
    const show = await api.createShow();
    const rows = Array.from({ length: LISTS + TOUCHED_LISTS }, (_, index) => `list,${index + 1},List ${index + 1}`);
    await api.call("POST", `/objects/import?showId=${show.id}`, ["type,number,name", ...rows].join("\n"));
    const console = await Listener.open();
    await api.createConsole(show.id, { name: "Desk", host: CONSOLE_HOST, port: console.port });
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
    this.console.close();
  }
}
