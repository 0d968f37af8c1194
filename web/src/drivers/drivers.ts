import { signal } from "@preact/signals";
import type { Driver } from "../api/types";

/** What each kind of console supports, the default first. No show is on screen while this is empty. */
export const drivers = signal<readonly Driver[]>([]);

/** An object without messages of its own belongs to this one. */
export function defaultDriver(): Driver {
  const [first] = drivers.value;
  if (!first) throw new Error("The drivers have not been loaded.");
  return first;
}

export function driverOf({ driver }: { driver: Driver["id"] }): Driver | undefined {
  return drivers.value.find(({ id }) => id === driver);
}
