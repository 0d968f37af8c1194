import { effect } from "@preact/signals";
import type { BoardView } from "../../tiles/board-view";
import type { BoardController } from "../board-controller";
import type { EditMode } from "../edit-mode";
import type { Overlay } from "./overlays";
import { Repainter } from "./repainter";
import type { Snapshot } from "./snapshot";

function snapshotOf({ mode, view, play, edit }: BoardController): Omit<Snapshot, "tiles"> {
  return {
    pressedIds: play.pressedIds.value,
    marks: play.marks.byItem,
    grid: mode === "edit" && edit.gridShown.value,
    overlay: mode === "edit" ? overlayOf(view, edit) : undefined,
  };
}

function overlayOf(view: BoardView, { drags, selection, pointerTool, ghost }: EditMode): Overlay {
  const carrying = drags.carrying.value;
  const away = carrying ?? drags.returning.value;
  const drawn = ghost.value && { rects: [ghost.value.rect], fault: ghost.value.fault };
  return {
    selected: selection.items,
    showHandles: selection.single !== undefined && pointerTool.value === "draw",
    stretched: drags.drawing.value ?? drags.marquee.value,
    carried: away && { ids: away.ids, tiles: away.carried.flatMap((item) => view.tileOf(item) ?? []) },
    ghost: carrying ? { rects: carrying.landing.value, fault: carrying.fault.value } : drawn,
  };
}

/** Keeps a canvas sized and painted, at most once a frame and only after a change. Returns the undoing. */
export function keepPainted(canvas: HTMLCanvasElement, board: BoardController): () => void {
  const { view } = board;

  const repainter = new Repainter(canvas, {
    camera: () => view.camera.value,
    screen: () => view.screen.value,
    dragging: () => board.edit.drags.active,
    snapshotIn: (area) => ({ ...snapshotOf(board), tiles: view.tilesIn(area) }),
  });

  const measure = () => view.resize({ width: canvas.clientWidth, height: canvas.clientHeight });
  const resizing = new ResizeObserver(() => {
    measure();
    // Waiting for the next frame would show the old picture stretched.
    repainter.paintNow();
  });
  measure();
  resizing.observe(canvas);

  const stopWatchingSnapshot = effect(() => {
    view.watchTiles();
    snapshotOf(board);
    repainter.changed();
  });
  const stopWatchingCamera = view.camera.subscribe(() => repainter.moved());

  return () => {
    stopWatchingSnapshot();
    stopWatchingCamera();
    resizing.disconnect();
    repainter.stop();
  };
}
