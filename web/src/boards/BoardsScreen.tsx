import { LayoutDashboard } from "lucide-preact";
import { useState } from "preact/hooks";
import { boardsApi } from "../api/client";
import type { BoardRecord } from "../api/types";
import { ShowPage } from "../frame/ShowPage";
import type { OpenShow } from "../session/open-show";
import { links } from "../session/route";
import { EmptyState } from "../ui/EmptyState";
import { EntryActions } from "../ui/EntryActions";
import { NameSheet } from "../ui/NameSheet";
import { freeName, sortedByName } from "../ui/names";
import { mayManage, useBoardSheets } from "./BoardSheets";
import { Thumbnail } from "./Thumbnail";
import "./boards.css";

export function BoardsScreen({ show }: { show: OpenShow }) {
  const [creating, setCreating] = useState(false);
  const boards = sortedByName(show.store.boards.byId.values());

  async function create(name: string): Promise<void> {
    const board = await boardsApi.create(show.id, name);
    show.store.boards.merge([board]);
    show.newBoardId = board.id;
    location.hash = links.board(show.id, board.id);
  }

  return (
    <ShowPage
      show={show}
      title="Boards"
      add={mayManage(show) ? { label: "New Board", onClick: () => setCreating(true) } : undefined}
    >
      {boards.length === 0 && (
        <EmptyState icon={LayoutDashboard} title="No boards yet">
          A board is an endless surface of tiles that fire your console.{" "}
          {mayManage(show) ? "Start with New Board." : "An editor can add one."}
        </EmptyState>
      )}
      <ul class="board-cards" aria-label="Boards">
        {boards.map((board) => (
          <BoardCard key={board.id} show={show} board={board} />
        ))}
      </ul>
      {creating && (
        <NameSheet
          title="New Board"
          submitLabel="Create"
          initialName={freeName("Board", boards)}
          onSubmit={create}
          onClose={() => setCreating(false)}
        />
      )}
    </ShowPage>
  );
}

function BoardCard({ show, board }: { show: OpenShow; board: BoardRecord }) {
  const { id, name } = board;
  const { boards } = show.store;
  const tiles = show.store.itemsOf(id).view.size;
  const { entries, sheet } = useBoardSheets(show, board);
  return (
    <li class="board-card">
      <a href={links.board(show.id, id)}>
        <Thumbnail store={show.store} boardId={id} />
        <span class="row-title one-line">{name}</span>
        <span class="row-detail">{tiles === 1 ? "1 tile" : `${tiles.toLocaleString()} tiles`}</span>
      </a>
      {mayManage(show) && (
        <EntryActions
          noun="Board"
          name={name}
          consequence="Its tiles are deleted on every device. The show keeps its objects. This cannot be undone."
          more={entries}
          onRename={async (newName) => boards.merge([await boardsApi.change(id, { name: newName })])}
          onDelete={() => boardsApi.delete(id).then(() => boards.merge([], [id]))}
        />
      )}
      {sheet}
    </li>
  );
}
