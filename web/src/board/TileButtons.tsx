import { effect } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { clipToScreen, type Rect } from "../geometry/rect";
import type { BoardView } from "../tiles/board-view";
import { kindOf, tileTitle } from "../tiles/kinds";
import type { Tile } from "../tiles/tile";
import { Lull } from "../timing/lull";
import { pressOf } from "../timing/page-inputs";
import type { TapMark } from "../triggers/tap-marks";
import type { BoardController } from "./board-controller";

const MAX_BUTTONS = 300;
const SETTLE_MS = 250;

interface Placed {
  tile: Tile;
  rect: Rect;
}

/**
 * Invisible buttons over the tiles on screen, for keyboards and screen readers. Pointers pass through them to the
 * canvas, so a touch and a click can never both fire one tile.
 */
export function TileButtons({ board }: { board: BoardController }) {
  const placed = useSettledTiles(board.view);
  const pressedIds = board.play.pressedIds.value;
  const marks = board.play.marks.byItem;
  return (
    <fieldset class="tile-buttons" aria-label="Tiles">
      {placed.map(({ tile, rect }) => {
        const mark = marks.get(tile.item.id);
        return (
          <button
            key={tile.item.id}
            type="button"
            aria-label={tileTitle(tile)}
            aria-description={describe(mark) ?? kindOf(tile).describe(tile)}
            aria-pressed={board.mode === "edit" ? board.edit.selection.has(tile.item) : undefined}
            data-state={pressedIds.has(tile.item.id) ? "pressed" : (mark?.kind ?? "idle")}
            style={{ left: `${rect.x}px`, top: `${rect.y}px`, width: `${rect.width}px`, height: `${rect.height}px` }}
            // A held Enter key would otherwise fire a stream of Gos.
            onKeyDown={(event) => event.repeat && event.key === "Enter" && event.preventDefault()}
            onClick={(event) => board.activate(tile, pressOf(event))}
            onFocus={() =>
              board.pointerTool === "draw" &&
              !board.edit.selection.has(tile.item) &&
              board.edit.selection.set([tile.item])
            }
          />
        );
      })}
    </fieldset>
  );
}

function describe(mark: TapMark | undefined): string | undefined {
  if (mark?.kind === "sent") return "Sent";
  return mark && "cause" in mark ? mark.cause : undefined;
}

/** Follows the board only once it rests, so that panning costs no layout. */
function useSettledTiles(view: BoardView): Placed[] {
  const [placed, setPlaced] = useState<Placed[]>([]);
  useEffect(() => {
    const place = () => setPlaced(placeTiles(view));
    const [edited, moved] = [new Lull(0, place), new Lull(SETTLE_MS, place)];
    const stopWatchingTiles = effect(() => {
      view.watchTiles();
      void [view.screen.value, view.jumps.value];
      edited.stir();
    });
    const stopWatchingCamera = view.camera.subscribe(() => moved.stir());
    return () => {
      stopWatchingTiles();
      stopWatchingCamera();
      edited.cancel();
      moved.cancel();
    };
  }, [view]);
  return placed;
}

/** The tiles nearest the middle of the screen, in reading order. */
function placeTiles(view: BoardView): Placed[] {
  const { panX, panY } = view.camera.value;
  const offCentre = ({ item }: Tile) => Math.hypot(item.x + item.width / 2 - panX, item.y + item.height / 2 - panY);
  return view
    .visibleTiles()
    .map((tile) => ({ tile, distance: offCentre(tile) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MAX_BUTTONS)
    .map(({ tile }) => ({ tile, rect: clipToScreen(view.toScreen(tile.item), view.screen.value) }))
    .sort((a, b) => a.tile.item.y - b.tile.item.y || a.tile.item.x - b.tile.item.x);
}
