import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { parse } from "yaml";
import type { Api } from "../support/api";
import { inCheckout } from "../support/checkout";
import { SERVICES } from "../support/installation";
import { residentIn } from "../support/resident";

export type Service = (typeof SERVICES)[number];

/** A new, empty installation, under the launcher or in containers. The heaps are the same in both. */
export interface Venue {
  readonly api: Api;
  readonly kind: string;
  restart(): Promise<void>;
  /** Equal before and after, if no part was restarted. */
  lives(): Promise<unknown>;
  /** The text of its /proc/PID/status. */
  processStatus(service: Service): Promise<string>;
  /** Only for a JVM on this machine. */
  liveHeap(service: Service): Promise<number | undefined>;
}

function containerLimit(kind: string, service: Service): number {
  const { resources } = parse(readFileSync(inCheckout("deploy/helm/showboard/values.yaml"), "utf8"));
  const limit: string = resources[kind][service === "trigger-service" ? "trigger" : "service"].limits.memory;
  return Number.parseInt(limit, 10) * (limit.endsWith("Gi") ? 1024 : 1);
}

/** Gives what checks that no part has been restarted since, and that no service has outgrown the chart's limit. */
export async function watch(venue: Venue): Promise<() => Promise<void>> {
  const first = await venue.lives();
  return async () => {
    expect(await venue.lives(), "no part was restarted").toEqual(first);
    const peaks: Record<string, number> = {};
    for (const service of SERVICES) {
      peaks[service] = residentIn(await venue.processStatus(service)).peak;
      expect.soft(peaks[service], `${service}'s peak, in MB`).toBeLessThan(containerLimit(venue.kind, service));
    }
    console.log("Peak resident MB:", JSON.stringify(peaks));
  };
}

export async function printMemory(venue: Venue, when: string): Promise<void> {
  console.log(`Memory in MB, ${when}:`);
  for (const service of SERVICES) {
    const resident = residentIn(await venue.processStatus(service));
    console.log(`  ${service}`, JSON.stringify({ ...resident, liveHeap: await venue.liveHeap(service) }));
  }
}

/** Waits until every service has handled every event. */
export async function caughtUp({ api }: Venue): Promise<void> {
  const waiting = async () => {
    const { text } = await api.send("GET", "/system/metrics");
    return [...text.matchAll(/^showboard_(?:outbox|consumer_lag)_events\S* (\S+)/gm)].map(([, count]) => Number(count));
  };
  await expect.poll(waiting, { intervals: [200] }).toEqual(Array(8).fill(0));
}

export async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return Math.round(10 * (performance.now() - began)) / 10;
}
