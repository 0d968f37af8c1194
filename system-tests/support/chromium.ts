import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { LaunchOptions } from "@playwright/test";

/** Venues open a plain-HTTP address. Unlike localhost, this name is no secure context either. */
const VENUE_HOST = "showboard.test";

export function chromiumOptions(): LaunchOptions {
  return {
    executablePath:
      process.env.SHOWBOARD_CHROMIUM ??
      onPath(["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]),
    args: [
      `--host-resolver-rules=MAP ${VENUE_HOST} 127.0.0.1`,
      "--no-proxy-server",
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  };
}

/** The installation's address as the test browser should open it. */
export function venueUrl(url: string): string {
  const address = new URL(url);
  if (address.hostname === "127.0.0.1" || address.hostname === "localhost") address.hostname = VENUE_HOST;
  return address.origin;
}

export function onPath(programs: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return programs.flatMap((program) => folders.map((folder) => join(folder, program))).find((file) => existsSync(file));
}
