import { Pointer, SquareDashed } from "lucide-preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { clipToScreen, type Rect } from "../geometry/rect";
import { referenceOf } from "../model/catalog";
import type { OpenShow } from "../session/open-show";
import { tileTitle } from "../tiles/kinds";
import { ConfirmFiring } from "../ui/ConfirmFiring";
import { EmptyState } from "../ui/EmptyState";
import type { Anchor } from "../ui/Popover";
import type { BoardController } from "./board-controller";
import { EditPrompt } from "./EditPrompt";
import { bindInput } from "./input";
import { keepPainted } from "./render/painter";
import { rememberView } from "./saved-view";
import { TileButtons } from "./TileButtons";

export function BoardSurface({ show, board }: { show: OpenShow; board: BoardController }) {
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    if (!canvas.current) return;
    const stops = [keepPainted(canvas.current, board), bindInput(canvas.current, board), rememberView(board.view)];
    return () => {
      for (const stop of stops) stop();
    };
  }, [board]);

  useEffect(() => {
    const { firedElsewhere } = show.triggers;
    const before = firedElsewhere.peek();
    return firedElsewhere.subscribe((itemIds) => {
      for (const id of itemIds === before ? [] : itemIds) if (board.view.items.get(id)) board.play.marks.flash(id);
    });
  }, [show, board]);

  const confirming = board.play.confirming.value?.tile;
  const anchorAt = (cells: Rect): Anchor => ({
    getBoundingClientRect() {
      const { x, y, width, height } = clipToScreen(board.view.toScreen(cells), board.view.screen.value);
      const corner = canvas.current?.getBoundingClientRect() ?? new DOMRect();
      return new DOMRect(corner.x + x, corner.y + y, width, height);
    },
  });

  return (
    <>
      <canvas ref={canvas} />
      {board.view.items.size === 0 && <EmptyHint board={board} editable={show.editable} />}
      <TileButtons board={board} />
      {confirming && (
        <ConfirmFiring
          key={confirming.item.id}
          question={`Fire “${tileTitle(confirming)}”?`}
          detail={referenceOf(confirming.object)}
          verb="Fire"
          onYes={(madeAt) => board.play.confirm(madeAt)}
          onNo={() => board.play.cancel()}
        />
      )}
      <EditPrompt show={show} edit={board.edit} anchorAt={anchorAt} />
    </>
  );
}

function EmptyHint({ board, editable }: { board: BoardController; editable: boolean }) {
  if (board.edit.ghost.value) return null;
  return (
    <div class="board-hint">
      {board.mode === "edit" ? (
        <EmptyState icon={SquareDashed} title="Draw your first tile">
          Drag across the grid, then pick what it fires. Two fingers pan and zoom.
        </EmptyState>
      ) : (
        <EmptyState icon={Pointer} title="Nothing to tap yet">
          {editable ? "Switch to Edit and draw a tile." : "Tiles appear here as soon as an editor adds them."}
        </EmptyState>
      )}
    </div>
  );
}
