import { signal } from "@preact/signals";
import type { ConsoleStatus, Playback, ShowObject, ShowStatus } from "../api/types";
import { isNeverReported, type Routing } from "../drivers/routing";
import { hasState } from "../drivers/support";

// Longer than a tap can live.
const REMEMBERED_MS = 2000;

const keyOf = ({ type, number }: Pick<Playback, "type" | "number">) => `${type} ${number}`;

/** What the server last said of a show's consoles. With the link down nothing is known. */
export class ConsoleNews {
  readonly consoles = signal<readonly ConsoleStatus[] | undefined>(undefined);
  readonly playbacks = signal<ReadonlyMap<string, Playback>>(new Map());
  /** The part of `consoles` that tiles depend on, which seldom changes. */
  readonly routing = signal<readonly Routing[]>([]);
  private playbacksText = "[]";
  private earlier: { until: number; playbacks: ReadonlyMap<string, Playback> }[] = [];

  take(status: Pick<ShowStatus, "consoles" | "playbacks"> | undefined): void {
    const playbacks = status?.playbacks ?? [];
    this.consoles.value = status?.consoles;
    this.takeRouting(status?.consoles ?? []);
    // Every key at the console brings a status, and only a change of playback is worth repainting the board for.
    if (JSON.stringify(playbacks) === this.playbacksText) return;
    this.playbacksText = JSON.stringify(playbacks);
    const now = performance.now();
    this.earlier = this.earlier.filter(({ until }) => now - until < REMEMBERED_MS);
    this.earlier.push({ until: now, playbacks: this.playbacks.peek() });
    this.playbacks.value = new Map(playbacks.map((playback) => [keyOf(playback), playback]));
  }

  private takeRouting(consoles: readonly ConsoleStatus[]): void {
    const routing = consoles.map(({ enabled, driver, aimedOnly, answersTo, reportsPlaybacks }) => ({
      enabled,
      driver,
      aimedOnly,
      answersTo,
      reportsPlaybacks,
    }));
    if (JSON.stringify(routing) !== JSON.stringify(this.routing.peek())) this.routing.value = routing;
  }

  /** Whether a console may ever report the object's state. Undefined for one that has none. */
  reportsOf(object: ShowObject): "possible" | "never" | undefined {
    if (!hasState(object)) return undefined;
    return isNeverReported(object, this.routing.value) ? "never" : "possible";
  }

  playbackOf(object: ShowObject): Playback | undefined {
    return hasState(object) ? this.playbacks.value.get(keyOf(object)) : undefined;
  }

  /** What was known at a moment just past, by `performance.now()`. */
  playbackAt(time: number, object: ShowObject): Playback | undefined {
    const then = this.earlier.find(({ until }) => time < until);
    return then && hasState(object) ? then.playbacks.get(keyOf(object)) : this.playbackOf(object);
  }
}
