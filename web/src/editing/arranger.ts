import type { Signal } from "@preact/signals";
import { newId } from "../api/ids";
import type { Item } from "../api/types";
import { freeShift } from "../geometry/arrange";
import { resized } from "../geometry/handles";
import { boundsOf, type Point, type Rect, shifted } from "../geometry/rect";
import { reshapeOp } from "../sync/ops";
import type { BoardView } from "../tiles/board-view";
import type { Editor } from "./editor";
import type { TileSelection } from "./selection";

/** Copied tiles. A show has one, so that they can be pasted on any of its boards. */
export type TileClipboard = Signal<readonly Item[]>;

/** What can be done to the selected tiles. Each command is one edit, and so one undo step. */
export class Arranger {
  constructor(
    private readonly view: BoardView,
    private readonly editor: Editor,
    private readonly selection: TileSelection,
    readonly clipboard: TileClipboard,
  ) {}

  selectAll(): void {
    this.selection.set(this.view.items.all());
  }

  remove(): void {
    this.editor.apply(this.selection.items.map(({ id }) => ({ op: "remove", id })));
  }

  copy(): void {
    if (this.selection.items.length > 0) this.clipboard.value = this.selection.items;
  }

  cut(): void {
    this.copy();
    this.remove();
  }

  /** Into the free space nearest the middle of the screen. Tiles whose object has been deleted since are left out. */
  paste(): void {
    const items = this.clipboard.value.filter((item) => this.view.tileOf(item));
    const bounds = boundsOf(items);
    if (bounds) this.addCopies(items, this.view.shiftToMiddle(bounds));
  }

  duplicate(): void {
    const bounds = boundsOf(this.selection.items);
    if (bounds) this.addCopies(this.selection.items, { x: bounds.width, y: 0 });
  }

  nudge(by: Point): void {
    this.reshape((item) => shifted(item, by));
  }

  grow(by: Point): void {
    this.reshape((item) => resized(item, { x: 1, y: 1 }, by));
  }

  private reshape(change: (item: Item) => Rect): void {
    if (this.editor.apply(this.selection.items.map((item) => reshapeOp(item, change(item))))) this.revealSelection();
  }

  private addCopies(items: readonly Item[], wanted: Point): void {
    const by = freeShift(items, wanted, this.view.items);
    const copies = items.map((item) => ({ ...shifted(item, by), id: newId() }));
    if (!this.editor.apply(copies.map((copy) => ({ op: "add", ...copy })))) return;
    this.selection.set(copies);
    this.revealSelection();
  }

  private revealSelection(): void {
    const bounds = boundsOf(this.selection.items);
    if (bounds) this.view.reveal(bounds);
  }
}
