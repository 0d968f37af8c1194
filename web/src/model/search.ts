import type { ObjectType, ShowObject } from "../api/types";
import { referenceOf } from "./catalog";
import { parseReference, type Reference } from "./reference";

const folded = (text: string) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

function isNamedBy(reference: Reference, { type, number, cue }: ShowObject): boolean {
  if (type !== reference.type) return false;
  if (reference.kind === "one") return number === reference.number && cue === reference.cue;
  return cue === null && Number(number) >= reference.from && Number(number) <= reference.to;
}

/**
 * The objects that the query names outright, then those whose name, type or number hold every word of it, ignoring
 * case and accents. So "group 2" puts Group 2 ahead of Group 1.2.
 */
export function searchObjects(objects: readonly ShowObject[], query: string, type?: ObjectType): ShowObject[] {
  const reference = parseReference(query, type);
  const words = folded(query).split(/\s+/).filter(Boolean);
  const named: ShowObject[] = [];
  const similar: ShowObject[] = [];
  for (const object of objects) {
    if (type && object.type !== type) continue;
    const text = words.length > 0 ? folded(`${object.name} ${referenceOf(object)}`) : "";
    if (reference && isNamedBy(reference, object)) named.push(object);
    else if (words.every((word) => text.includes(word))) similar.push(object);
  }
  return [...named, ...similar];
}

/** How many of the objects that a reference names have yet to be made. */
export function countMissing(objects: readonly ShowObject[], reference: Reference): number {
  const named = objects.filter((object) => isNamedBy(reference, object));
  if (reference.kind === "one") return 1 - named.length;
  return reference.to - reference.from + 1 - named.filter(({ number }) => !number.includes(".")).length;
}
