import type { Action, Item, Playback, ShowObject } from "../api/types";
import { ACTION_NAMES, hasOff, referenceOf, titleOf } from "../model/catalog";

/** An item together with its object: what a person sees, and so what a tap must name. */
export interface Tile {
  readonly item: Item;
  readonly object: ShowObject;
  /** Whether a console may ever report its state; absent if it has none. Kept here since the painting worker has no drivers. */
  readonly reports?: "possible" | "never";
  /** What its list or scene is doing, by the console's report or else by the last command. */
  readonly playback?: Playback | undefined;
}

/** A tile for one cue is on only while its list is in that cue. */
function isOn({ object, playback }: Tile): boolean {
  return (
    playback !== undefined && playback.state !== "released" && (object.cue === null || object.cue === playback.cue)
  );
}

function toggles({ item, object, reports }: Tile): boolean {
  return item.toggle && reports !== undefined && hasOff(object);
}

/** What a tap on the tile, as it now looks, sends. */
export function nextAction(tile: Tile): Action {
  if (!toggles(tile)) return tile.item.action;
  return isOn(tile) ? "release" : "go";
}

/** The action comes before the name, because a small tile has room for nothing else. A plain Go goes without saying. */
export function tileAction(tile: Tile): string | undefined {
  return nextAction(tile) === "go" && !toggles(tile) ? undefined : ACTION_NAMES[nextAction(tile)];
}

export function tileTitle(tile: Tile): string {
  return [tileAction(tile), titleOf(tile.object)].filter(Boolean).join(" ");
}

export interface TileState {
  readonly is: Playback["state"] | "unknown";
  /** It is only what was last sent, and the console is not going to say. */
  readonly assumed: boolean;
}

/** Undefined where there is nothing to show: the type has no state, or nothing was sent and no report can come. */
export function tileState(tile: Tile): TileState | undefined {
  const { reports, playback } = tile;
  if (!reports) return undefined;
  if (playback?.reported || playback?.assumed) {
    return { is: isOn(tile) ? playback.state : "released", assumed: !playback.reported };
  }
  return reports === "never" ? undefined : { is: "unknown", assumed: false };
}

/** What a screen reader says after the title: "Scene 4, running, assumed". */
export function tileDescription(tile: Tile): string {
  const state = tileState(tile);
  return [tileCaption(tile), state?.is, state?.assumed && "assumed"].filter(Boolean).join(", ");
}

export function tileCaption({ object, playback }: Tile): string | undefined {
  if (object.cue === null && playback?.reported && playback.cue) return `In cue ${playback.cue}`;
  return object.name ? referenceOf(object) : undefined;
}
