/** A convenience kept on this device, or null. */
export function readSetting(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`showboard.${key}`) ?? "null");
  } catch {
    return null;
  }
}

export function writeSetting(key: string, value: unknown): void {
  try {
    localStorage.setItem(`showboard.${key}`, JSON.stringify(value));
  } catch {
    // Storage throws when it is full or blocked, and the client works without it.
  }
}
