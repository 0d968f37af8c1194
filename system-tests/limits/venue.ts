import { liveMegabytes } from "../support/heap";
import { type Installation, PARTS, SERVICES } from "../support/installation";
import { expect } from "../support/test";

/** Gives what checks that no process has been restarted since. */
export function noteProcesses(installation: Installation): () => void {
  const pids = () => PARTS.map((part) => installation.status.processes[part].pid);
  const first = pids();
  return () => expect(pids(), "no process was restarted").toEqual(first);
}

export async function heaps(installation: Installation): Promise<Record<string, number>> {
  const megabytes = await Promise.all(SERVICES.map((part) => liveMegabytes(installation, part)));
  return Object.fromEntries(SERVICES.map((part, i) => [part, megabytes[i] ?? 0]));
}

/** Waits until every service has handled every event. */
export async function caughtUp(installation: Installation): Promise<void> {
  const waiting = async () => {
    const { text } = await installation.api.send("GET", "/system/metrics");
    return [...text.matchAll(/^showboard_(?:outbox|consumer_lag)_events\S* (\S+)/gm)].map(([, count]) => Number(count));
  };
  await expect.poll(waiting, { intervals: [200] }).toEqual(Array(8).fill(0));
}

export async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return Math.round(10 * (performance.now() - began)) / 10;
}
