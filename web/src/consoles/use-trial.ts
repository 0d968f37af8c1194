import { useEffect, useRef, useState } from "preact/hooks";
import type { DriverSetting, ReceivedMessage } from "../api/types";
import type { ConsoleNews } from "../triggers/console-news";
import { watchForRun } from "./report-watch";

/** Time for a console to answer one try before the next, so that its report is credited to the right one. */
const BETWEEN_TRIES_MS = 700;

export type Choice = DriverSetting["choices"][number];

interface Attempt {
  choice: Choice;
  list: number;
  lastSequence: number;
  sent?: boolean;
  ran?: boolean;
}

/** The latest try of a setting's choice on one console, and whether that console then reported the list running. */
export function useTrial(news: ConsoleNews, traffic: readonly ReceivedMessage[]) {
  const [attempt, setAttempt] = useState<Attempt>();
  const [busy, setBusy] = useState(false);
  const stopWatching = useRef<(() => void) | undefined>(undefined);
  useEffect(() => () => stopWatching.current?.(), []);
  const note = (facts: Partial<Attempt>) => setAttempt((current) => current && { ...current, ...facts });

  async function start(choice: Choice, list: number, send: () => Promise<void>): Promise<void> {
    stopWatching.current?.();
    stopWatching.current = watchForRun(news, list, () => note({ ran: true }));
    setAttempt({ choice, list, lastSequence: traffic.at(-1)?.sequence ?? -1 });
    setBusy(true);
    try {
      await send();
      note({ sent: true });
    } finally {
      setTimeout(() => setBusy(false), BETWEEN_TRIES_MS);
    }
  }

  // Playbacks are the whole show's, so it takes this console's own traffic to show who reported.
  const spokeSince = ({ lastSequence }: Attempt) =>
    traffic.some(({ direction, routine, sequence }) => direction === "in" && !routine && sequence > lastSequence);
  const tried = attempt?.sent ? { ...attempt, obeyed: attempt.ran === true && spokeSince(attempt) } : undefined;
  return { tried, busy, start, forget: () => setAttempt(undefined) };
}
