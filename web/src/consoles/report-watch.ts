import type { Playback } from "../api/types";
import type { ConsoleNews } from "../triggers/console-news";

/** A later report is more likely to come from someone's hand on the console. */
const REPORT_MS = 3000;

/** Calls back if a list is reported running anew within a few seconds. Returns a function that stops watching. */
export function watchForRun(news: ConsoleNews, list: number, onRun: () => void): () => void {
  const stateIn = (playbacks: ReadonlyMap<string, Playback>) =>
    [...playbacks.values()].find(({ type, number }) => type === "list" && Number(number) === list);
  let last = stateIn(news.playbacks.peek());
  const unsubscribe = news.playbacks.subscribe((playbacks) => {
    const now = stateIn(playbacks);
    // A lost socket forgets every playback, and the old state that returns with it is no news.
    if (!now) return;
    if (now.reported && now.state === "running" && JSON.stringify(now) !== JSON.stringify(last)) onRun();
    last = now;
  });
  const timer = setTimeout(unsubscribe, REPORT_MS);
  return () => {
    clearTimeout(timer);
    unsubscribe();
  };
}
