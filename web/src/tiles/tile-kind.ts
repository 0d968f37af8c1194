import type { Action, ItemFields, ShowObject } from "../api/types";
import type { Brush } from "../canvas/brush";
import type { LabelText } from "../canvas/label-layout";
import type { Rect } from "../geometry/rect";
import type { Touch } from "../gestures/play-tool";
import type { TapTrouble } from "../triggers/outcome";
import type { Tile } from "./tile";

/** How one kind of tile is drawn, touched and edited. A worker draws too, so `label` and `draw` may read only the tile. */
export interface TileKind {
  label(tile: Tile): LabelText;
  /** Draws between the tile's background and its label. */
  draw(brush: Brush, tile: Tile, face: Rect, ink: string): void;
  /** What a screen reader says after the title. */
  describe(tile: Tile): string;
  /** A finger has landed in Play mode. The tile is as the person saw it then. */
  touch(tile: Tile, play: PlayControls): Touch;
  /** The entry in the tile's menu that opens its form. */
  readonly formName: string;
  /** `answers` holds the fields that the person has changed so far. */
  form(tile: Tile, objects: ReadonlyMap<string, ShowObject>, answers: Record<string, string | boolean>): TileForm;
  /** What else must change in the item when it is given another object. */
  reassign(tile: Tile, object: ShowObject, objects: ReadonlyMap<string, ShowObject>): ItemFields;
}

/** All that a touch can do. */
export interface PlayControls {
  fire(tile: Tile, action: Action, madeAt: number): void;
  askFirst(tile: Tile, onYes: (madeAt: number) => void): void;
  refuse(tile: Tile, trouble: TapTrouble): void;
}

export interface TileForm {
  /** A field whose value is true or false is a switch. Any other is a choice among its options. */
  fields: Record<string, { label: string; value: string | boolean; options?: Record<string, string> }>;
  hint: string | undefined;
  /** What saving would change. */
  changes: ItemFields;
}
