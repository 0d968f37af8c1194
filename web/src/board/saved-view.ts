import { boardsApi } from "../api/client";
import { type Camera, isCamera } from "../geometry/camera";
import { can } from "../session/access";
import { readSetting, writeSetting } from "../storage/settings";
import type { BoardView } from "../tiles/board-view";
import { Lull } from "../timing/lull";

// A board must open even while board-service is down.
const SHARED_VIEW_WAIT_MS = 2500;
const SAVE_AFTER_MS = 400;

/** This device's last view of a board, else the last that anyone used. */
export async function recallView(showId: string, boardId: string): Promise<Camera | undefined> {
  const own = readSetting(`view.${boardId}`);
  if (isCamera(own)) return own;
  const boards = await Promise.race([
    boardsApi.list(showId).catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, SHARED_VIEW_WAIT_MS)),
  ]);
  return boards?.find(({ id }) => id === boardId)?.viewport ?? undefined;
}

/** Saves the view whenever it comes to rest. Returns a function that saves once more and stops. */
export function rememberView({ boardId, camera, screen }: BoardView): () => void {
  let shared = camera.peek();
  const rest = new Lull(SAVE_AFTER_MS, save);

  function save(): void {
    rest.cancel();
    // Until the board has a size, its camera has not been set.
    if (screen.peek().width === 0) return;
    writeSetting(`view.${boardId}`, camera.peek());
    if (camera.peek() === shared || !can("operator")) return;
    shared = camera.peek();
    // The shared view is only a starting point for new devices, so a failure is not worth a warning.
    boardsApi.setViewport(boardId, shared).catch(() => undefined);
  }

  const unsubscribe = camera.subscribe(() => rest.stir());
  const listening = new AbortController();
  window.addEventListener("pagehide", save, { signal: listening.signal });
  // A tablet may end a hidden page without a word.
  document.addEventListener("visibilitychange", save, { signal: listening.signal });
  return () => {
    unsubscribe();
    listening.abort();
    save();
  };
}
