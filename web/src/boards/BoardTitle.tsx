import { Check, ChevronDown } from "lucide-preact";
import { useState } from "preact/hooks";
import type { BoardRecord } from "../api/types";
import type { OpenShow } from "../session/open-show";
import { links } from "../session/route";
import { Menu } from "../ui/Menu";
import { sortedByName } from "../ui/names";
import { useBoardSheets } from "./BoardSheets";
import { Thumbnail } from "./Thumbnail";
import "./board-title.css";

/** The open board's name, which opens a menu of the show's boards. */
export function BoardTitle({ show, board }: { show: OpenShow; board: BoardRecord }) {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const { entries, sheet } = useBoardSheets(show, board);
  const close = () => setAnchor(undefined);
  return (
    <>
      <h1 class="board-title floating">
        <button type="button" aria-haspopup="dialog" onClick={(event) => setAnchor(event.currentTarget)}>
          <span class="one-line">{board.name}</span>
          <ChevronDown size={17} />
        </button>
      </h1>
      {anchor && (
        <Menu anchor={anchor} placement="bottom-start" label="Switch Board" entries={entries} onClose={close}>
          <ul class="board-choices" aria-label="Boards">
            {sortedByName(show.store.boards.byId.values()).map(({ id, name }) => (
              <li key={id}>
                {/* A link acts after the finger has lifted, so that touch never reaches the board it opens. */}
                <a href={links.board(show.id, id)} aria-current={id === board.id ? "page" : undefined} onClick={close}>
                  <Thumbnail store={show.store} boardId={id} />
                  <span class="one-line">{name}</span>
                  {id === board.id && <Check size={19} />}
                </a>
              </li>
            ))}
          </ul>
        </Menu>
      )}
      {sheet}
    </>
  );
}
