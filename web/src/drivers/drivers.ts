import { signal } from "@preact/signals";
import type { Driver } from "../api/types";

/** What each kind of console supports, the default first. Empty until this browser has once been told. */
export const drivers = signal<readonly Driver[]>([]);

/** An object without messages of its own belongs to this one. */
export function defaultDriver(): Driver | undefined {
  return drivers.value[0];
}

export function driverOf({ driver }: { driver: Driver["id"] }): Driver | undefined {
  return drivers.value.find(({ id }) => id === driver);
}
