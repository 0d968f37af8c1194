import { afterEach, beforeEach, expect, it, vi } from "vitest";
import type { Playback } from "../api/types";
import { ConsoleNews } from "../triggers/console-news";
import { watchForRun } from "./report-watch";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const RUNNING: Playback = { type: "list", number: "3", state: "running", cue: "1", reported: true };

function watching(...before: Playback[]) {
  const news = new ConsoleNews();
  const tell = (...playbacks: Playback[]) => news.take({ consoles: [], playbacks });
  const onRun = vi.fn();
  tell(...before);
  watchForRun(news, 3, onRun);
  return { tell, onRun };
}

it("takes a new report of that list, and not an old one, another's, or what was only sent", () => {
  const { tell, onRun } = watching(RUNNING);
  tell(RUNNING, { ...RUNNING, number: "4" }, { ...RUNNING, type: "scene" });
  tell();
  tell(RUNNING);
  tell({ ...RUNNING, reported: false, assumed: true });
  expect(onRun).not.toHaveBeenCalled();
  tell({ ...RUNNING, cue: "2" });
  expect(onRun).toHaveBeenCalledOnce();
});

it("does not credit a try with a report that comes long after it", () => {
  const { tell, onRun } = watching();
  vi.advanceTimersByTime(3000);
  tell(RUNNING);
  expect(onRun).not.toHaveBeenCalled();
});
