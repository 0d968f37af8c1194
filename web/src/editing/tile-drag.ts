import { computed, signal } from "@preact/signals";
import type { Item, Op } from "../api/types";
import { type Handle, resized } from "../geometry/handles";
import { type Point, shifted } from "../geometry/rect";
import { reshapeOp } from "../sync/ops";
import { type BoardFacts, editFault } from "./edit-check";

/** Tiles being moved, or one being resized. All is computed from how they were when the drag began. */
export class TileDrag {
  /** How far the pointer has come, in grid units. */
  readonly by = signal<Point>({ x: 0, y: 0 });
  readonly ids: ReadonlySet<string>;
  // Numbers, so that the checks below run once a cell and not once a pixel.
  private readonly cellsAcross = computed(() => Math.round(this.by.value.x));
  private readonly cellsDown = computed(() => Math.round(this.by.value.y));

  /** Where the tiles would land. */
  readonly landing = computed(() => this.shapedBy({ x: this.cellsAcross.value, y: this.cellsDown.value }));
  readonly fault = computed(() => editFault(this.ops, this.facts()));

  constructor(
    private readonly items: readonly Item[],
    private readonly handle: Handle | undefined,
    private readonly facts: () => BoardFacts,
  ) {
    this.ids = new Set(items.map(({ id }) => id));
  }

  /** The tiles as they follow the pointer, not snapped. */
  get carried(): Item[] {
    return this.shapedBy(this.by.value);
  }

  get ops(): Op[] {
    return this.items.map((item, index) => reshapeOp(item, this.landing.value[index] ?? item));
  }

  private shapedBy(by: Point): Item[] {
    const { handle } = this;
    return this.items.map((item) => (handle ? { ...item, ...resized(item, handle, by) } : shifted(item, by)));
  }
}
