import type { ObjectType } from "../api/types";
import { OBJECT_TYPES } from "./catalog";

export type ObjectRange = { kind: "range"; type: ObjectType; from: number; to: number };

/** Objects named as an operator would say them: "list 15 cue 2", or "groups 1 to 24". */
export type Reference = { kind: "one"; type: ObjectType; number: string; cue: string | null } | ObjectRange;

const NUMBER = String.raw`\d{1,5}(?:[.,]\d{1,4})?`;
const ONE = new RegExp(String.raw`^([a-z]*)\s*(${NUMBER})(?:\s*cue\s*(${NUMBER}))?$`);
const RANGE = /^([a-z]*)\s*(\d{1,5})\s*(?:to|thru|through|[-–>])\s*(\d{1,5})$/;

const OTHER_SPELLINGS = new Map<string, ObjectType>([
  ["color", "colour"],
  ["colors", "colour"],
  ["intensities", "intensity"],
  ["batches", "batch"],
]);

function typeNamed(word: string): ObjectType | undefined {
  return OTHER_SPELLINGS.get(word) ?? OBJECT_TYPES.find((type) => word === type || word === `${type}s`);
}

/** As the server writes it: "01" and "1,0" are "1". */
function canonical(number: string): string {
  const [whole = "", fraction = ""] = number.split(/[.,]/);
  return [whole.replace(/^0+(?=\d)/, ""), fraction.replace(/0+$/, "")].filter(Boolean).join(".");
}

/** Reads a search as a reference. A bare number takes its type from the filter. */
export function parseReference(query: string, filter?: ObjectType): Reference | undefined {
  const text = query.trim().toLowerCase();
  const range = RANGE.exec(text);
  const [, word, first, second] = range ?? ONE.exec(text) ?? [];
  const type = word ? typeNamed(word) : filter;
  if (!type || !first || Number(canonical(first)) === 0) return undefined;
  if (range) {
    const [from, to] = [Number(first), Number(second)];
    return from <= to ? { kind: "range", type, from, to } : undefined;
  }
  const cue = second ? canonical(second) : null;
  if (cue && (type !== "list" || cue === "0")) return undefined;
  return { kind: "one", type, number: canonical(first), cue };
}
