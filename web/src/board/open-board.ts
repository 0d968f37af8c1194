import { ORIGIN } from "../geometry/camera";
import type { OpenShow } from "../session/open-show";
import { BoardView } from "../tiles/board-view";
import { showToast } from "../ui/toast";
import { BoardController } from "./board-controller";
import { EditMode } from "./edit-mode";
import { PlayMode } from "./play-mode";
import { recallView } from "./saved-view";

export async function openBoard(show: OpenShow, boardId: string): Promise<BoardController> {
  const isNew = show.newBoardId === boardId;
  show.newBoardId = undefined;
  const view = new BoardView(
    show.store,
    boardId,
    isNew ? ORIGIN : await recallView(show.id, boardId),
    show.triggers.news,
  );
  const play = new PlayMode(view, show.triggers, showToast);
  const edit = new EditMode(view, {
    submit: (ops, onRefused) => show.edits.submit(boardId, ops, onRefused),
    warn: showToast,
    clipboard: show.clipboard,
  });
  const board = new BoardController(view, play, edit);
  if (isNew) board.switchTo("edit");
  return board;
}
