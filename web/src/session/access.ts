import { signal } from "@preact/signals";
import type { Device, Role } from "../api/types";

const ROLES: Role[] = ["viewer", "operator", "editor", "admin"];

/** Who this browser is signed in as. It decides only what is shown: the server checks every request. */
export const me = signal<Device | undefined>(undefined);

export function can(role: Role): boolean {
  return me.value !== undefined && ROLES.indexOf(me.value.role) >= ROLES.indexOf(role);
}

export function isRestrictedToBoards(): boolean {
  return (me.value?.boardIds.length ?? 0) > 0;
}

export function isVenueAdmin(): boolean {
  return can("admin") && me.value?.showId === null;
}
