import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inCheckout } from "../../support/checkout";
import type { Board, HistoryEntry, Transport } from "../../support/model";
import type { Description } from "../comparers/descriptions";
import type { BrowserState, OfflineView } from "./browser";
import type { Relocate, Surroundings } from "./relocation";
import type { AnsweredRequest } from "./requests";
import type { Settings } from "./settings";
import type { RecordedTap } from "./taps";

export const FIXTURES = inCheckout("system-tests/compatibility/fixtures");

// The one zip program that whoever builds Showboard is sure to have.
const JAR = join(process.env.JAVA_HOME ? `${process.env.JAVA_HOME}/bin` : "", "jar");

/** The JSON files of a fixture, by name. Beside them are `backup.zip` and the folder `trigger-service`. */
export interface Files {
  release: Surroundings & {
    version: string;
    note: string;
    epoch: string;
    showId: string;
    desks: Record<string, Transport>;
    /** By the device's name. */
    tokens: Record<string, string>;
    webhookSecret: string;
  };
  /** What each path answered when the backup was taken. */
  records: Record<string, unknown>;
  requests: AnsweredRequest[];
  taps: RecordedTap[];
  "show-file": { version: number; show: { name: string } };
  /** What the release made of its own journal, at the start after the crash. */
  recovery: { keysLetGo: string[]; repeats: AnsweredRequest[]; history: HistoryEntry[] };
  "browser-storage": BrowserState;
  "browser-edits": { offline: OfflineView; delivered: Board };
  openapi: Description;
  asyncapi: Description;
  metrics: string[];
  settings: Settings;
}

/** One release's folder. All that is read from it passes through `relocate`. */
export class Fixture {
  constructor(
    readonly folder: string,
    private readonly relocate: Relocate = (text) => text,
  ) {}

  read<Name extends keyof Files>(name: Name): Files[Name] {
    return JSON.parse(this.relocate(readFileSync(join(this.folder, `${name}.json`), "utf8")));
  }

  write<Name extends keyof Files>(name: Name, content: Files[Name]): void {
    writeFileSync(join(this.folder, `${name}.json`), `${JSON.stringify(content, null, 1)}\n`);
  }

  /** Gives the folder that it made in `scratch`. */
  unpackBackup(scratch: string): string {
    const unpacked = join(scratch, "backup");
    mkdirSync(unpacked, { recursive: true });
    execFileSync(JAR, ["xf", join(this.folder, "backup.zip")], { cwd: unpacked });
    return unpacked;
  }

  /** Gives the path of a copy of the backup. */
  copyBackup(scratch: string): string {
    const [unpacked, copy] = [this.unpackBackup(scratch), join(scratch, "backup.zip")];
    rewriteAll(unpacked, this.relocate);
    execFileSync(JAR, ["cfM", copy, "."], { cwd: unpacked });
    return copy;
  }

  /** A restore starts a new epoch, and a snapshot of another is ignored, so the copy is given the new one. */
  copyTriggerFolder(to: string, epoch: string): void {
    const recorded = this.read("release").epoch;
    cpSync(join(this.folder, "trigger-service"), to, { recursive: true });
    rewriteAll(to, (text) => this.relocate(text).replaceAll(recorded, epoch));
  }
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());
}

function rewriteAll(folder: string, rewrite: Relocate): void {
  // Latin-1 gives every byte back as it was.
  for (const file of filesIn(folder)) writeFileSync(file, rewrite(readFileSync(file, "latin1")), "latin1");
}
