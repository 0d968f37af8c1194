import { batch, signal } from "@preact/signals";
import type { BoardRecord, Changes, Item, Show, ShowObject, SyncRecord } from "../api/types";
import { BoardItems } from "./board-items";
import type { ItemChanges } from "./ops";
import { RecordSet } from "./record-set";

/** This device's copy of one show. */
export class ShowStore {
  /** Undefined until the first changes arrive. */
  readonly show = signal<Show | undefined>(undefined);
  readonly gone = signal(false);
  readonly objects = new RecordSet<ShowObject>();
  readonly boards = new RecordSet<BoardRecord>();
  /** Where the feed continues from. */
  readonly clock = signal<string | undefined>(undefined);
  private readonly items = new Map<string, BoardItems>();
  /** The feed names a deleted item without its board. */
  private readonly boardOfItem = new Map<string, string>();
  private readonly changeTimes = new Map<string, number>();

  /** When the feed last brought news of an item or object, by `performance.now()`. An echo of our own edit is none. */
  changedAt(id: string): number {
    return this.changeTimes.get(id) ?? -Infinity;
  }

  itemsOf(boardId: string): BoardItems {
    const items = this.items.get(boardId) ?? new BoardItems();
    this.items.set(boardId, items);
    return items;
  }

  apply(changes: Changes): void {
    const deleted = (kind: SyncRecord["kind"]) => changes.deleted.flatMap((it) => (it.kind === kind ? [it.id] : []));
    const show = changes.records.find((record) => record.kind === "show")?.data;
    const objects = changes.records.flatMap((record) => (record.kind === "object" ? [record.data] : []));
    const boards = changes.records.flatMap((record) => (record.kind === "board" ? [record.data] : []));
    batch(() => {
      this.noteChangeTimes(changes);
      if (show) this.show.value = show;
      if (show && changes.full) this.gone.value = false;
      if (deleted("show").length > 0) this.gone.value = true;
      if (changes.full) {
        this.objects.replace(objects);
        this.boards.replace(boards);
        this.boardOfItem.clear();
      } else {
        this.objects.merge(objects, deleted("object"));
        this.boards.merge(boards, deleted("board"));
      }
      this.applyItems(this.itemChangesByBoard(changes.records, deleted("item")), boards, changes.full);
      for (const boardId of deleted("board")) this.items.delete(boardId);
      this.clock.value = changes.clock;
    });
  }

  private noteChangeTimes({ records, deleted }: Changes): void {
    const now = performance.now();
    for (const record of records) if (this.isNews(record)) this.changeTimes.set(record.id, now);
    for (const { id } of deleted) this.changeTimes.delete(id);
  }

  private isNews(record: SyncRecord): boolean {
    if (record.kind === "object") return this.objects.byId.get(record.id)?.version !== record.data.version;
    if (record.kind !== "item") return false;
    const shown = this.items.get(record.data.boardId)?.view.get(record.id);
    return !shown || (Object.keys(shown) as (keyof Item)[]).some((field) => shown[field] !== record.data[field]);
  }

  private applyItems(byBoard: Map<string, ItemChanges>, boards: BoardRecord[], full: boolean): void {
    const versions = new Map(boards.map((board) => [board.id, board.version]));
    for (const boardId of new Set([...byBoard.keys(), ...versions.keys(), ...(full ? this.items.keys() : [])])) {
      const changes = byBoard.get(boardId) ?? new Map();
      if (full) this.itemsOf(boardId).replace(changes, versions.get(boardId) ?? -1);
      else this.itemsOf(boardId).confirm(changes, versions.get(boardId));
    }
  }

  private itemChangesByBoard(records: SyncRecord[], deletedIds: string[]): Map<string, ItemChanges> {
    const byBoard = new Map<string, ItemChanges>();
    const on = (boardId: string): ItemChanges => {
      const changes = byBoard.get(boardId) ?? new Map();
      byBoard.set(boardId, changes);
      return changes;
    };
    const takeOff = (id: string) => {
      const boardId = this.boardOfItem.get(id);
      if (boardId) on(boardId).set(id, undefined);
      this.boardOfItem.delete(id);
    };
    deletedIds.forEach(takeOff);
    for (const record of records) {
      if (record.kind !== "item") continue;
      const { boardId, ...item } = record.data;
      // A removed id may be added again on another board, and a catch-up then shows only where it ended up.
      takeOff(item.id);
      on(boardId).set(item.id, item);
      this.boardOfItem.set(item.id, boardId);
    }
    return byBoard;
  }
}
