import { panBy } from "../geometry/camera";
import { centreOf, type Point } from "../geometry/rect";
import type { BoardController } from "./board-controller";

type Shortcuts = Record<string, (board: BoardController) => void>;

const ARROWS: Record<string, Point> = {
  arrowleft: { x: -1, y: 0 },
  arrowright: { x: 1, y: 0 },
  arrowup: { x: 0, y: -1 },
  arrowdown: { x: 0, y: 1 },
};
const PAN_STEP_PX = 88;
const ZOOM_STEP = 1.25;

const ANY_MODE: Shortcuts = {
  f: (board) => board.steer((view) => view.fitAll()),
  0: (board) => board.steer((view) => view.backToOrigin()),
  "+": (board) => zoom(board, ZOOM_STEP),
  "=": (board) => zoom(board, ZOOM_STEP),
  "-": (board) => zoom(board, 1 / ZOOM_STEP),
  escape: ({ edit }) => (edit.prompt.value ? edit.dismiss() : edit.selection.set([])),
};

const EDIT_MODE: Shortcuts = {
  "command z": ({ edit }) => edit.editor.travel("undo"),
  "command shift z": ({ edit }) => edit.editor.travel("redo"),
  "command y": ({ edit }) => edit.editor.travel("redo"),
  "command a": ({ edit }) => edit.arranger.selectAll(),
  "command c": ({ edit }) => edit.arranger.copy(),
  "command x": ({ edit }) => edit.arranger.cut(),
  "command v": ({ edit }) => edit.arranger.paste(),
  "command d": ({ edit }) => edit.arranger.duplicate(),
  delete: ({ edit }) => edit.arranger.remove(),
  backspace: ({ edit }) => edit.arranger.remove(),
  n: ({ edit }) => edit.askForNewTile(),
};

/** The board's keys. None fires a tile; that takes Enter or Space on the tile's own button. */
export function runShortcut(board: BoardController, event: KeyboardEvent): void {
  if (event.altKey || document.querySelector("dialog:modal")) return;
  const key = event.key.toLowerCase();
  const command = event.ctrlKey || event.metaKey;
  const name = command ? `command ${event.shiftKey ? "shift " : ""}${key}` : key;
  const arrow = ARROWS[name];
  const run = arrow
    ? () => step(board, arrow, event.shiftKey)
    : (ANY_MODE[name] ?? (board.mode === "edit" && EDIT_MODE[name]));
  if (!run) return;
  event.preventDefault();
  board.settle();
  if (key !== "escape") board.edit.dismiss();
  run(board);
}

function step(board: BoardController, by: Point, resizes: boolean): void {
  const { selection, arranger } = board.edit;
  if (selection.items.length === 0) board.scroll(panBy({ x: -by.x * PAN_STEP_PX, y: -by.y * PAN_STEP_PX }));
  else if (resizes) arranger.grow(by);
  else arranger.nudge(by);
}

function zoom(board: BoardController, scale: number): void {
  const middle = centreOf({ x: 0, y: 0, ...board.view.screen.value });
  board.scroll({ from: middle, to: middle, scale });
}
