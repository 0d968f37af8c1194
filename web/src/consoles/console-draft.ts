import type { Console, ConsolePatch, Driver, DriverSetting, Transport } from "../api/types";
import { freeName } from "../ui/names";

export type SettingValue = DriverSetting["initial"];

export interface ConsoleDraft {
  name: string;
  driver: Driver;
  virtual: boolean;
  host: string;
  port: string;
  transport: Transport;
  listenPort: string;
  backupFor: string;
  aimedOnly: boolean;
  enabled: boolean;
  /** The driver's own, by field. A number that is being typed is text. */
  settings: Record<string, SettingValue>;
}

/** A console holds its driver's settings as fields of its own. */
export function settingOf(console: Console, { field, initial }: DriverSetting): SettingValue {
  const fields: Record<string, unknown> = console;
  return field in fields ? (fields[field] as SettingValue) : initial;
}

function settingsOf({ settings }: Driver, console?: Console): ConsoleDraft["settings"] {
  return Object.fromEntries(settings.map((it) => [it.field, console ? settingOf(console, it) : it.initial]));
}

export function blankDraft(driver: Driver, others: readonly Console[]): ConsoleDraft {
  const hasTwin = others.some((other) => other.enabled && !other.virtual && other.driver === driver.id);
  return {
    name: freeName(driver.consoleName, others),
    driver,
    virtual: false,
    host: "",
    port: String(driver.port ?? ""),
    transport: "udp",
    listenPort: "",
    backupFor: "",
    aimedOnly: false,
    // A second real console may be a backup, which must not start out getting every Go.
    enabled: !hasTwin || driver.types.length === 0,
    settings: settingsOf(driver),
  };
}

export function draftOf(console: Console, driver: Driver): ConsoleDraft {
  return {
    ...console,
    driver,
    port: String(console.port),
    listenPort: String(console.listenPort ?? ""),
    backupFor: console.backupFor ?? "",
    settings: settingsOf(driver, console),
  };
}

/** A new console's draft for another driver. What was only suggested is suggested afresh, and what was typed stays. */
export function withDriver(draft: ConsoleDraft, driver: Driver, others: readonly Console[]): ConsoleDraft {
  if (driver.id === draft.driver.id) return draft;
  const [before, after] = [blankDraft(draft.driver, others), blankDraft(driver, others)];
  return {
    ...draft,
    driver,
    virtual: draft.virtual && driver.simulator,
    name: draft.name === before.name ? after.name : draft.name,
    port: draft.port === before.port ? after.port : draft.port,
    enabled: after.enabled,
    settings: after.settings,
  };
}

/** A new backup is of its main's kind, and starts with the settings that its main is known to obey. */
export function asBackupOf(
  draft: ConsoleDraft,
  main: Console,
  driver: Driver,
  others: readonly Console[],
): ConsoleDraft {
  return {
    ...withDriver(draft, driver, others),
    backupFor: main.id,
    enabled: false,
    settings: settingsOf(driver, main),
  };
}

/** A simulator's address is the server's to choose, and what a backup is sent is its main's. */
export function fieldsOf(draft: ConsoleDraft): ConsolePatch & { name: string } {
  const { transport, enabled, aimedOnly, driver } = draft;
  const settings = driver.settings.map(({ field, kind }) => {
    const value = draft.settings[field];
    return [field, kind === "number" ? Number(value) : value];
  });
  return {
    ...Object.fromEntries(settings),
    name: draft.name.trim(),
    driver: driver.id,
    ...(!draft.virtual && {
      host: draft.host.trim(),
      port: Number(draft.port),
      listenPort: draft.listenPort ? Number(draft.listenPort) : null,
    }),
    transport,
    backupFor: draft.backupFor || null,
    ...(!draft.backupFor && { aimedOnly }),
    enabled,
  };
}
