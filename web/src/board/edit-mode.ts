import { computed, signal } from "@preact/signals";
import { newId } from "../api/ids";
import type { ShowObject } from "../api/types";
import { Arranger, type TileClipboard } from "../editing/arranger";
import { MAX_OPS } from "../editing/edit-check";
import { Editor, type EditorOptions } from "../editing/editor";
import { TileSelection } from "../editing/selection";
import { TileDrag } from "../editing/tile-drag";
import { fillAsGrid, freeShift, gridCapacity } from "../geometry/arrange";
import { type Handle, handleAt } from "../geometry/handles";
import { explainFault, type Placement, placeDrawn } from "../geometry/placement";
import { type Rect, shifted } from "../geometry/rect";
import { type EditPress, EditTool } from "../gestures/edit-tool";
import type { Pointer } from "../gestures/pointer";
import { HANDLE_REACH } from "../gestures/thresholds";
import type { BoardView } from "../tiles/board-view";
import { kindOf } from "../tiles/kinds";
import type { Tile } from "../tiles/tile";
import { EditDrags } from "./edit-drags";

/** A question that Edit mode has put to the person. */
export type Prompt = { kind: "place"; rect: Rect } | { kind: "menu" | "reassign" | "form"; tile: Tile };

export interface EditModeOptions extends Omit<EditorOptions, "facts"> {
  clipboard: TileClipboard;
}

const NEW_TILE: Rect = { x: 0, y: 0, width: 2, height: 2 };

/** Turns presses and answers into edits. It has no way to reach a console. */
export class EditMode {
  readonly prompt = signal<Prompt | undefined>(undefined);
  readonly gridShown = signal(true);
  /** What one pointer does on empty space. */
  readonly pointerTool = signal<"draw" | "select" | "hand">("draw");
  readonly drags = new EditDrags();
  readonly selection = new TileSelection(() => this.view.items);
  readonly editor: Editor;
  readonly arranger: Arranger;

  /** Where the tile being drawn or picked would land. */
  readonly ghost = computed((): Placement | undefined => {
    const prompt = this.prompt.value;
    const rect = this.drags.drawing.value ?? (prompt?.kind === "place" ? prompt.rect : undefined);
    return rect && placeDrawn(rect, this.view.minItemSize, this.view.items);
  });

  readonly tool = new EditTool({
    press: (pointer) => this.press(pointer),
    screen: () => this.view.screen.value,
    toGrid: (point) => this.view.toGrid(point),
    moveCamera: (move) => this.view.moveCamera(move),
  });

  constructor(
    readonly view: BoardView,
    private readonly options: EditModeOptions,
  ) {
    this.editor = new Editor({ ...options, facts: () => view });
    this.arranger = new Arranger(view, this.editor, this.selection, options.clipboard);
  }

  /** How many objects the open picker may hand over. */
  get capacity(): number {
    const prompt = this.prompt.value;
    return prompt?.kind === "place" ? Math.min(gridCapacity(prompt.rect, this.view.minItemSize), MAX_OPS) : 1;
  }

  activate(tile: Tile, selects = this.pointerTool.value === "select"): void {
    if (selects) {
      this.selection.toggle(tile.item);
    } else {
      this.selection.set([tile.item]);
      this.prompt.value = { kind: "menu", tile };
    }
  }

  askToReassign(tile: Tile): void {
    this.prompt.value = { kind: "reassign", tile };
  }

  openForm(tile: Tile): void {
    this.prompt.value = { kind: "form", tile };
  }

  /** For those who cannot draw: asks what to put in the free space nearest the middle of the screen. */
  askForNewTile(): void {
    const rect = shifted(NEW_TILE, freeShift([NEW_TILE], this.view.shiftToMiddle(NEW_TILE), this.view.items));
    this.selection.set([]);
    this.view.reveal(rect);
    this.finishDrawing(rect);
  }

  dismiss(): void {
    this.prompt.value = undefined;
  }

  pick(objects: readonly ShowObject[]): void {
    const prompt = this.prompt.value;
    this.dismiss();
    if (prompt?.kind === "place") this.place(prompt.rect, objects);
    if (prompt?.kind === "reassign" && objects[0]) this.reassign(prompt.tile, objects[0]);
  }

  leave(): void {
    this.dismiss();
    this.selection.set([]);
    this.editor.clearHistory();
    this.pointerTool.value = "draw";
    this.drags.returning.value = undefined;
  }

  handleUnder({ at, kind }: Pick<Pointer, "at" | "kind">): Handle | undefined {
    const { single } = this.selection;
    return single && this.pointerTool.value === "draw"
      ? handleAt(this.view.toScreen(single), at, HANDLE_REACH[kind])
      : undefined;
  }

  private press(pointer: Pointer): EditPress {
    const from = this.view.toGrid(pointer.at);
    const tile = this.view.tileAt(pointer.at);
    const handle = pointer.selects ? undefined : this.handleUnder(pointer);
    return {
      tap: () => (tile ? this.activate(tile, pointer.selects) : this.selection.set([])),
      drag: () => {
        if (handle || tile) {
          if (!handle && tile && !this.selection.has(tile.item)) this.selection.set([tile.item]);
          const tiles = new TileDrag(this.selection.items, handle, () => this.view);
          return this.drags.carry(from, tiles, (ops) => this.editor.apply(ops));
        }
        if (pointer.selects) {
          return this.drags.surround(from, (area) =>
            this.selection.set([...this.selection.items, ...this.view.items.overlapping(area)]),
          );
        }
        this.selection.set([]);
        return this.drags.draw(from, (drawn) => this.finishDrawing(drawn));
      },
    };
  }

  private finishDrawing(drawn: Rect): void {
    const { rect, fault } = placeDrawn(drawn, this.view.minItemSize, this.view.items);
    if (fault) this.options.warn(explainFault(fault, this.view.minItemSize));
    else this.prompt.value = { kind: "place", rect };
  }

  private place(region: Rect, objects: readonly ShowObject[]): void {
    const cells = fillAsGrid(region, objects.length);
    this.editor.apply(
      objects.map(({ id }, index) => ({ op: "add", id: newId(), objectId: id, ...(cells[index] ?? region) })),
    );
  }

  private reassign(tile: Tile, object: ShowObject): void {
    const others = kindOf(tile).reassign(tile, object, this.view.objects);
    this.editor.apply([{ op: "update", id: tile.item.id, objectId: object.id, ...others }]);
  }
}
