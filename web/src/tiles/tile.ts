import type { Item, Playback, ShowObject } from "../api/types";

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
export function isOn({ object, playback }: Tile): boolean {
  return (
    playback !== undefined && playback.state !== "released" && (object.cue === null || object.cue === playback.cue)
  );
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
