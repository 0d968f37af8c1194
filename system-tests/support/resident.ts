/** In MB of 2^20 bytes, as container limits count. */
export interface Resident {
  now: number;
  /** The part that is not pages of files, which the kernel could drop and read again. */
  anonymous: number;
  peak: number;
}

/** Reads the text of Linux's /proc/PID/status. */
export function residentIn(status: string): Resident {
  const megabytes = (field: string): number => {
    const kilobytes = new RegExp(`^${field}:\\s+(\\d+) kB`, "m").exec(status)?.[1];
    if (!kilobytes) throw new Error(`There is no ${field} in: ${status}`);
    return Math.round(Number(kilobytes) / 1024);
  };
  return { now: megabytes("VmRSS"), anonymous: megabytes("RssAnon"), peak: megabytes("VmHWM") };
}
