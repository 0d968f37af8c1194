import { Drama } from "lucide-preact";
import { useLayoutEffect } from "preact/hooks";
import { showsApi } from "../api/client";
import { BoardScreen } from "../board/BoardScreen";
import { BoardsScreen } from "../boards/BoardsScreen";
import { ConsolesScreen } from "../consoles/ConsolesScreen";
import { drivers } from "../drivers/drivers";
import { TabBar } from "../frame/TabBar";
import { WaitingForServer } from "../frame/WaitingForServer";
import { HistoryScreen } from "../history/HistoryScreen";
import { ObjectsScreen } from "../objects/ObjectsScreen";
import { can, isRestrictedToBoards, me } from "../session/access";
import type { OpenShow } from "../session/open-show";
import { openShow } from "../session/opened-shows";
import { links, type ShowRoute } from "../session/route";
import { EmptyState } from "../ui/EmptyState";
import { useLoaded } from "../ui/use-loaded";

const GONE_CHECK_MS = 5000;
const ALL_SHOWS = { label: "All Shows", href: links.shows };

export function ShowScreen({ route }: { route: ShowRoute }) {
  const show = openShow(route.showId);
  useLayoutEffect(() => show.connect(), [show]);

  if (show.store.gone.value) return <Gone show={show} />;
  // Only consoles need the drivers. A stored board and its waiting edits must open without the server.
  if (!show.store.show.value || (route.tab === "consoles" && drivers.value.length === 0))
    return <WaitingForServer show={show} noun="show" link={ALL_SHOWS} />;
  return (
    <>
      <Section show={show} route={route} />
      {!(me.value?.kioskBoardId && route.boardId) && <TabBar showId={show.id} current={route.tab} />}
    </>
  );
}

/** Keeps asking, so that a wall panel comes back by itself when a backup is restored. */
function Gone({ show }: { show: OpenShow }) {
  useLoaded(() => showsApi.read(show.id).then(() => show.feed.startOver()), GONE_CHECK_MS);
  return (
    <main class="centred">
      <EmptyState icon={Drama} title="This show is gone" link={ALL_SHOWS}>
        It has been deleted, or the link is wrong.
      </EmptyState>
    </main>
  );
}

function Section({ show, route: { tab, boardId } }: { show: OpenShow; route: ShowRoute }) {
  if (boardId) return <BoardScreen key={boardId} show={show} boardId={boardId} />;
  if (isRestrictedToBoards()) return <BoardsScreen show={show} />;
  if (tab === "objects") return <ObjectsScreen show={show} />;
  if (tab === "consoles" && can("admin")) return <ConsolesScreen show={show} />;
  if (tab === "history") return <HistoryScreen show={show} />;
  return <BoardsScreen show={show} />;
}
