import { signal } from "@preact/signals";
import { driversApi } from "../api/client";
import { hasStatus } from "../api/error";
import type { Driver } from "../api/types";
import { readSetting, writeSetting } from "../storage/settings";
import { drivers } from "./drivers";

const RETRY_MS = 2000;

export const driversUnreachable = signal(false);
let retry: ReturnType<typeof setTimeout> | undefined;

/** Starts from this browser's copy, so that a board plays while sync-service is down. */
export function recallDrivers(): void {
  const kept = readSetting("drivers");
  if (Array.isArray(kept)) drivers.value = kept as Driver[];
}

/** Asks until the server answers. Call it on every connection, since the server may have been upgraded. */
export async function refreshDrivers(): Promise<void> {
  try {
    const fresh = await driversApi.list();
    if (JSON.stringify(fresh) !== JSON.stringify(drivers.peek())) drivers.value = fresh;
    writeSetting("drivers", fresh);
    driversUnreachable.value = false;
  } catch (failure) {
    driversUnreachable.value = true;
    clearTimeout(retry);
    if (!hasStatus(failure, 401)) retry = setTimeout(refreshDrivers, RETRY_MS);
  }
}
