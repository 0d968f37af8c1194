import type { Item, Op } from "../api/types";
import { explainFault, type PlacementFault, placementFault } from "../geometry/placement";
import type { Rect } from "../geometry/rect";
import { SpatialIndex } from "../geometry/spatial-index";
import type { ItemView } from "../sync/board-items";
import { effectOf } from "../sync/ops";

export const MAX_OPS = 10_000;

export interface BoardFacts {
  readonly items: ItemView;
  readonly minItemSize: number;
  hasObject(id: string): boolean;
}

export type EditFault = PlacementFault | "changed" | "object-gone" | "too-many";

/** Why the server would refuse an edit, as far as this device can tell. Overlap is judged on the final state. */
export function editFault(ops: readonly Op[], { items, minItemSize, hasObject }: BoardFacts): EditFault | undefined {
  if (ops.length > MAX_OPS) return "too-many";
  const changes = effectOf(ops, items);
  if (!changes) return "changed";
  const changed = new SpatialIndex<Item>();
  changed.apply(changes);
  for (const item of changed.all()) {
    if (!hasObject(item.objectId)) return "object-gone";
    const overlapping = (area: Rect) => [
      ...items.overlapping(area).filter(({ id }) => !changes.has(id)),
      ...changed.overlapping(area).filter(({ id }) => id !== item.id),
    ];
    const fault = placementFault(item, minItemSize, { overlapping }, items.get(item.id));
    if (fault) return fault;
  }
  return undefined;
}

export function explainEditFault(fault: EditFault, minItemSize: number): string {
  if (fault === "changed") return "Another device has changed that tile.";
  if (fault === "object-gone") return "The tile’s object has been deleted.";
  if (fault === "too-many") return "One edit can change at most 10,000 tiles.";
  return explainFault(fault, minItemSize);
}
