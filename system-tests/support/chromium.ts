import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { LaunchOptions } from "@playwright/test";
import { hostAndPort, ON_ANOTHER_HOST } from "./network";
import { setting } from "./settings";

/** Venues open a plain-HTTP address. Unlike localhost, this name is no secure context either. */
const VENUE_HOST = "showboard.test";

export function chromiumOptions(): LaunchOptions {
  return {
    executablePath:
      process.env.SHOWBOARD_CHROMIUM ??
      onPath(["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]),
    args: [
      `--host-resolver-rules=${resolverRules()}`,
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
  const ours = ["127.0.0.1", "localhost", remoteInstallation()?.host];
  if (ours.includes(address.hostname)) address.hostname = VENUE_HOST;
  return address.origin;
}

/** One name leads to the installation and to the tests' relays and proxies, so that one cookie serves them all. */
function resolverRules(): string {
  const [remote, local] = [remoteInstallation(), `MAP ${VENUE_HOST} 127.0.0.1`];
  return remote ? `MAP ${VENUE_HOST}:${remote.port} ${remote.host}:${remote.port}, ${local}` : local;
}

function remoteInstallation(): { host: string; port: number } | undefined {
  return ON_ANOTHER_HOST ? hostAndPort(setting("SHOWBOARD_URL")) : undefined;
}

export function onPath(programs: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return programs.flatMap((program) => folders.map((folder) => join(folder, program))).find((file) => existsSync(file));
}
