import type { Action, ObjectType, ShowObject } from "../api/types";

export const TYPE_NAMES: Record<ObjectType, string> = {
  group: "Group",
  intensity: "Intensity",
  position: "Position",
  colour: "Colour",
  beam: "Beam",
  effect: "Effect",
  list: "List",
  scene: "Scene",
  batch: "Batch",
  macro: "Macro",
  plot: "Plot",
};

export const OBJECT_TYPES = Object.keys(TYPE_NAMES) as ObjectType[];

export const ACTION_NAMES: Record<Action, string> = { go: "Go", release: "Release", halt: "Halt", resume: "Resume" };

/** A plain list has no "off" to return from: each Go runs its next cue. */
export function hasOff({ type, cue }: ShowObject): boolean {
  return type !== "list" || cue !== null;
}

/** How the console knows it: "Scene 4", "List 15 cue 2". */
export function referenceOf({ type, number, cue }: Pick<ShowObject, "type" | "number" | "cue">): string {
  return `${TYPE_NAMES[type]} ${number}${cue ? ` cue ${cue}` : ""}`;
}

export function titleOf(object: ShowObject): string {
  return object.name || referenceOf(object);
}

export function compareObjects(a: ShowObject, b: ShowObject): number {
  return (
    OBJECT_TYPES.indexOf(a.type) - OBJECT_TYPES.indexOf(b.type) ||
    Number(a.number) - Number(b.number) ||
    Number(a.cue) - Number(b.cue)
  );
}

export function nextFreeNumber(objects: readonly ShowObject[], type: ObjectType): string {
  const taken = new Set(objects.filter((object) => object.type === type).map((object) => object.number));
  let number = 1;
  while (taken.has(String(number))) number++;
  return String(number);
}
