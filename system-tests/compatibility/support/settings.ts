import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "../../support/command";
import { Installation, SERVICES } from "../../support/installation";
import { occupyPort } from "../../support/ports";
import { filesIn } from "./fixture";

/** What a person or a script can set. Each `root` below is a built checkout or an unpacked release. */
export interface Settings {
  /** Each command in the help, and each flag under it: "up", "up --port". */
  help: string[];
  /** The flags that each of the launcher's commands really takes, with "=1" where one needs a value. */
  flags: Record<string, string[]>;
  /** The keys of the data folder's settings.properties. */
  keys: string[];
  /** The services' showboard.* properties, as environment variables. */
  variables: string[];
}

const LAUNCHER_COMMANDS = ["up", "status", "sign-in", "backup", "restore"];
const NO_SUCH_FLAG = "--no-such-flag";

export async function settingsOf(root: string): Promise<Settings> {
  const manual = (page: string) => readFileSync(join(root, "docs", page), "utf8");
  const allFlags = found(await output(root, "help"), /^ {12}(--[\w-]+(?: [A-Z]+\b)?)/gm).map((flag) =>
    flag.replace(/ .*/, "=1"),
  );
  const flags: Settings["flags"] = {};
  for (const command of LAUNCHER_COMMANDS) {
    const refused = await refusedFlags(root, command, allFlags);
    flags[command] = allFlags.filter((flag) => !refused.includes(flag));
  }
  const documented = found(manual("deploying.md"), /^\| (`SHOWBOARD_.*?) \|/gm).flatMap((cell) =>
    found(cell, /`(\w+)`/g),
  );
  return {
    help: await helpOf(root),
    flags,
    keys: distinct(found(manual("running.md"), /`((?:backup|postgres|kafka)\.[a-z.-]+)`/g)),
    variables: distinct([...documented, ...variablesReadBy(root)]),
  };
}

export async function helpOf(root: string): Promise<string[]> {
  const sections = (await output(root, "help")).split(/^ {2}(?=\S)/m).slice(1);
  return sections.flatMap((section) => {
    const [command = ""] = section.split(/\s/);
    return [command, ...found(section, /^ {12}(--[\w-]+)/gm).map((flag) => `${command} ${flag}`)];
  });
}

/** With one flag that is surely unknown, the launcher lists all that it does not take, and does nothing. */
export async function refusedFlags(root: string, command: string, flags: string[]): Promise<string[]> {
  const complaint = await output(root, command, ...flags, NO_SUCH_FLAG, "FILE");
  if (!complaint.includes(`'${NO_SUCH_FLAG}'`)) throw new Error(`${command} ${flags.join(" ")}: ${complaint}`);
  return flags.filter((flag) => complaint.includes(`'${flag}'`));
}

/** The launcher checks the names first and `backup.keep-days` last, so a bad value there ends the start in time. */
export async function complaintAboutKeys(root: string, keys: string[]): Promise<string | undefined> {
  const { port, release } = await occupyPort();
  const installation = await Installation.create();
  installation.options = { script: join(root, "showboard") };
  const values: Record<string, string> = {
    "backup.keep-days": "0",
    "postgres.host": "127.0.0.1",
    "postgres.port": `${port}`,
    "kafka.bootstrap.servers": `127.0.0.1:${port}`,
  };
  try {
    mkdirSync(installation.dir);
    const lines = distinct([...keys, "backup.keep-days"]).map((key) => `${key}=${values[key] ?? "x"}\n`);
    writeFileSync(join(installation.dir, "settings.properties"), lines.join(""));
    const start = installation.launch();
    await start.exited;
    return start.stderr.includes("backup.keep-days must be") ? undefined : start.stdout + start.stderr;
  } finally {
    await installation.dispose(join(installation.scratch, "logs"));
    await release();
  }
}

/** Those that the sources read; a default that nothing reads does not count. A release has no sources, so gives none. */
export function variablesReadBy(root: string): string[] {
  const properties = [...SERVICES, "common/service"]
    .map((module) => join(root, module, "src/main"))
    .filter((folder) => existsSync(folder))
    .flatMap(filesIn)
    .filter((file) => /\.(java|properties)$/.test(file))
    .flatMap((file) => propertiesReadIn(readFileSync(file, "utf8")));
  return distinct(properties.map((name) => name.toUpperCase().replace(/\W/g, "_")));
}

export function propertiesReadIn(source: string): string[] {
  return [
    ...found(source, /\$\{(showboard\.[\w.-]+)/g),
    ...found(source, /(?:@ConfigProperty\(\s*name = |get(?:Optional)?Value\(\s*)"(showboard\.[\w.-]*\w)"/g),
    // A name that is put together, as "showboard.internal-url." + owner, ends in a word quoted in the same file.
    ...found(source, /"(showboard\.[\w.-]+\.)" \+/g).flatMap((start) =>
      found(source, /"([a-z]+)"/g).map((end) => start + end),
    ),
  ];
}

export async function output(root: string, ...words: string[]): Promise<string> {
  const command = new Command(words, { script: join(root, "showboard") });
  await command.exited;
  return command.stdout + command.stderr;
}

function found(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, match = ""]) => match);
}

function distinct(names: string[]): string[] {
  return [...new Set(names)].sort();
}
