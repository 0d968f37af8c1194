import { LayoutDashboard, MonitorPlay } from "lucide-preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { BoardRecord } from "../api/types";
import { BoardTitle } from "../boards/BoardTitle";
import { ConsoleChip } from "../consoles/ConsoleChip";
import { SimulatorMonitor } from "../consoles/SimulatorMonitor";
import { LinkStatus } from "../frame/LinkStatus";
import { ProxyNotice } from "../frame/ProxyNotice";
import { WaitingForServer } from "../frame/WaitingForServer";
import { isRestrictedToBoards } from "../session/access";
import type { OpenShow } from "../session/open-show";
import { links } from "../session/route";
import { EmptyState } from "../ui/EmptyState";
import { showToast } from "../ui/toast";
import { EditTools, ModeSwitch, SelectionBar, ViewTools } from "./BoardControls";
import { BoardSurface } from "./BoardSurface";
import type { BoardController } from "./board-controller";
import { openBoard } from "./open-board";
import "./board.css";

export function BoardScreen({ show, boardId }: { show: OpenShow; boardId: string }) {
  const record = show.store.boards.byId.get(boardId);
  if (record) return <OpenBoard show={show} record={record} />;
  const allBoards = { label: "All Boards", href: links.show(show.id) };
  // This browser's copy of the show may be older than the board.
  if (show.feed.state.value !== "live") return <WaitingForServer show={show} noun="board" link={allBoards} />;
  return (
    <main class="centred">
      <EmptyState icon={LayoutDashboard} title="This board is gone" link={allBoards}>
        It has been deleted, or the link is wrong.
      </EmptyState>
    </main>
  );
}

function OpenBoard({ show, record }: { show: OpenShow; record: BoardRecord }) {
  const boardId = record.id;
  const [board, setBoard] = useState<BoardController>();
  const [watching, setWatching] = useState(false);
  const simulator =
    !isRestrictedToBoards() && show.triggers.news.consoles.value?.find((console) => console.virtual && console.enabled);
  useEffect(() => void openBoard(show, boardId).then(setBoard), [show, boardId]);
  useLayoutEffect(() => {
    if (!show.editable && board?.mode === "edit") {
      board.switchTo("play");
      showToast("The show has been locked, so this board is back in Play mode.");
    }
  }, [show.editable, board]);
  if (!board) return null;

  return (
    <main class="board-screen">
      <div class="board">
        <header class="board-bar">
          <BoardTitle show={show} board={record} />
          <ConsoleChip show={show} />
          {simulator && (
            <button
              type="button"
              class="simulator-toggle floating"
              aria-label="Simulator"
              aria-pressed={watching}
              onClick={() => setWatching(!watching)}
            >
              <MonitorPlay size={19} />
              <span>Simulator</span>
            </button>
          )}
          {show.editable && <ModeSwitch board={board} />}
          <LinkStatus show={show} />
          <ProxyNotice />
        </header>
        <BoardSurface show={show} board={board} />
        {board.mode === "edit" && <EditTools edit={board.edit} />}
        {board.mode === "edit" && <SelectionBar edit={board.edit} />}
        <ViewTools board={board} />
      </div>
      {watching && simulator && <SimulatorMonitor key={simulator.id} console={simulator} />}
    </main>
  );
}
