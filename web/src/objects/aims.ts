import type { ConsoleStatus } from "../api/types";

type Aimable = Pick<ConsoleStatus, "id" | "name" | "enabled" | "answersTo">;

export interface AimSwitch {
  readonly id: string;
  readonly name: string;
  readonly on: boolean;
  /** The object's `consoleIds` once this is flipped. Every other aim is kept. */
  readonly flipped: string[];
}

/**
 * A console and its backups answer to the same aims, so they share one switch, named after the one that is enabled.
 * A last switch stands for aims at deleted consoles whose place nothing took.
 */
export function aimSwitches(consoleIds: readonly string[], consoles: readonly Aimable[]): AimSwitch[] {
  const without = (ids: readonly string[]) => consoleIds.filter((id) => !ids.includes(id));
  const standsForItsPlace = (console: Aimable) => {
    const partners = consoles.filter(({ id }) => console.answersTo.includes(id));
    return console === (partners.find(({ enabled }) => enabled) ?? partners[0]);
  };
  const switches = consoles.filter(standsForItsPlace).map(({ id, name, answersTo }) => {
    const on = consoleIds.some((aim) => answersTo.includes(aim));
    return { id, name, on, flipped: on ? without(answersTo) : [...consoleIds, id] };
  });
  const lost = without(consoles.flatMap(({ answersTo }) => answersTo));
  if (lost.length === 0) return switches;
  return [...switches, { id: "deleted", name: "a deleted console", on: true, flipped: without(lost) }];
}
