import { tapTile } from "./tap-tile";
import type { Tile } from "./tile";
import type { TileKind } from "./tile-kind";

/** The only place that names the kinds of tile. */
export function kindOf(_tile: Tile): TileKind {
  return tapTile;
}

export function tileTitle(tile: Tile): string {
  const { lead, title } = kindOf(tile).label(tile);
  return lead ? `${lead} ${title}` : title;
}
