import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import type { Api } from "../../support/api";
import type { Action, Console, ShowObject } from "../../support/model";
import type { Desks } from "./desks";
import type { Callers } from "./requests";

/** Objects and consoles go by name, since an imported show has other ids. */
export type PlannedTap = { device?: string } & (
  | { route: "object" | "by-name"; object: string; action?: Action }
  | { route: "release-all" }
  | { route: "test"; console: string }
);

export interface RecordedTap {
  tap: PlannedTap;
  outcome: string;
  /** By the console's name, in the order of arrival. */
  packets: Record<string, string[]>;
}

interface Received {
  sequence: number;
  address: string;
  args: { type: string; value: unknown }[];
}

const PATIENCE_MS = 20_000;
const QUIET_MS = 200;

/** Taps one show, and notes what reaches each of its consoles. */
export class Player {
  private lastReceived = -1;

  private constructor(
    private readonly callers: Callers,
    private readonly showId: string,
    private readonly objects: ShowObject[],
    private readonly consoles: Console[],
    private readonly desks: Desks,
  ) {}

  /** Waits until the consoles are connected. It asks trigger-service alone, so it needs no database. */
  static async ready(callers: Callers, showId: string, objects: ShowObject[], desks: Desks): Promise<Player> {
    const api = callers.as();
    let consoles: Console[] = [];
    await expect(async () => {
      consoles = await api.consoles(showId);
      const links = (await api.status(showId)).consoles.filter(({ link }) => link !== "disconnected");
      const enabled = consoles.filter((each) => each.enabled);
      expect(links.map(({ id }) => id)).toEqual(expect.arrayContaining(enabled.map(({ id }) => id)));
    }).toPass({ timeout: 90_000, intervals: [100] });
    const player = new Player(callers, showId, objects, consoles, desks);
    await player.takeFromVirtual();
    return player;
  }

  async record(tap: PlannedTap): Promise<RecordedTap> {
    return { tap, outcome: await this.send(tap), packets: await this.leftovers() };
  }

  /** A packet too many that comes late is counted to the next tap, or is left over at the end. */
  async replay(taps: RecordedTap[]): Promise<void> {
    for (const recorded of taps) {
      const outcome = await this.send(recorded.tap);
      const expected = outcome === recorded.outcome ? Object.values(recorded.packets).flat().length : 0;
      expect({ tap: recorded.tap, outcome, packets: await this.collect(expected) }).toEqual(recorded);
    }
    expect(await this.leftovers()).toEqual({});
  }

  async leftovers(): Promise<RecordedTap["packets"]> {
    await sleep(QUIET_MS);
    return this.collect(0);
  }

  /** A busy machine may hold a tap up for its whole second. Such a tap sends nothing, so it is made again. */
  private async send(tap: PlannedTap): Promise<string> {
    const [path, body] = this.requestOf(tap);
    for (let tries = 1; ; tries++) {
      const { outcome } = await this.callers.as(tap.device).send("POST", path, body);
      if (outcome !== "409 expired" || tries === 5) return outcome;
    }
  }

  private requestOf(tap: PlannedTap): [string, object] {
    if (tap.route === "release-all") return ["/triggers/release-all", { showId: this.showId }];
    if (tap.route === "test") return ["/triggers/test", { consoleId: named(this.consoles, tap.console).id }];
    const { id, version, type, number, cue } = named(this.objects, tap.object);
    return tap.route === "object"
      ? ["/triggers", { objectId: id, objectVersion: version, action: tap.action }]
      : ["/triggers/by-name", { show: this.showId, type, number, cue: cue ?? undefined, action: tap.action }];
  }

  private async collect(count: number): Promise<RecordedTap["packets"]> {
    const arrived: [string, string][] = [];
    const deadline = Date.now() + PATIENCE_MS;
    do arrived.push(...(await this.takeFromVirtual()), ...this.desks.take());
    while (arrived.length < count && Date.now() < deadline);
    const packets: RecordedTap["packets"] = {};
    for (const [name, message] of arrived) packets[name] = [...(packets[name] ?? []), message];
    return packets;
  }

  private async takeFromVirtual(): Promise<[string, string][]> {
    const virtual = this.consoles.find((each) => each.virtual);
    if (!virtual) throw new Error("The show has lost its virtual console.");
    const all = await this.callers.as().call<Received[]>("GET", `/consoles/${virtual.id}/received`);
    const fresh = all.filter(({ sequence }) => sequence > this.lastReceived);
    this.lastReceived = all.at(-1)?.sequence ?? this.lastReceived;
    return fresh.map(({ address, args }) => [
      virtual.name,
      [address, ...args.map(({ type, value }) => `${type} ${JSON.stringify(value)}`)].join(" "),
    ]);
  }
}

export function named<T extends { name?: string }>(all: T[], name: string): T {
  const found = all.find((each) => each.name === name);
  if (!found) throw new Error(`The show has nothing named ${name}.`);
  return found;
}

/** Events keep their order, so once trigger-service knows a later show, it knows every object before it. */
export async function awaitObjects(api: Api): Promise<void> {
  const later = await api.createShow();
  await expect
    .poll(async () => (await api.send("GET", `/consoles/status?showId=${later.id}`)).status, { timeout: 60_000 })
    .toBe(200);
  await api.delete(`/shows/${later.id}`);
}
