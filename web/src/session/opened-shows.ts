import { computed, signal } from "@preact/signals";
import { signedIn } from "../api/client";
import { onWake } from "../net/browser";
import { deviceDatabase } from "../storage/device-database";
import { showsWithWaitingEdits } from "../storage/edit-journal";
import type { EditQueue } from "../sync/edit-queue";
import { OpenShow } from "./open-show";

const opened = new Map<string, OpenShow>();
const queues = signal<readonly EditQueue[]>([]);

/** The edits that wait in all shows together. */
export const allUnsaved = computed(() => queues.value.reduce((sum, queue) => sum + queue.unsaved.value, 0));

/** A show is kept after its screen closes, so that its waiting edits stay visible and in order on return. */
export function openShow(id: string): OpenShow {
  const known = opened.get(id);
  if (known) return known;
  const show = new OpenShow(id);
  opened.set(id, show);
  queues.value = [...queues.peek(), show.edits];
  return show;
}

/** Sends the edits that this browser holds, whichever show is on screen. Returns a function that stops looking. */
export function sendWaitingEdits(): () => void {
  async function resume(): Promise<void> {
    for (const id of await showsWithWaitingEdits(deviceDatabase)) openShow(id);
    for (const queue of queues.peek()) queue.retryNow();
  }
  const stops = [signedIn.subscribe(() => void resume()), onWake(() => void resume())];
  return () => {
    for (const stop of stops) stop();
  };
}

window.addEventListener("beforeunload", (event) => {
  if (!queues.peek().every((queue) => queue.safeToClose)) event.preventDefault();
});
