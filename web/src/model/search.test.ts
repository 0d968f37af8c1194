import fc from "fast-check";
import { expect, it } from "vitest";
import { anObject } from "../testing/fixtures";
import { OBJECT_TYPES, referenceOf, titleOf } from "./catalog";
import { parseReference } from "./reference";
import { countMissing, searchObjects } from "./search";

const objects = [
  anObject({ type: "group", number: "1", name: "Front wash" }),
  anObject({ type: "group", number: "1.2" }),
  anObject({ type: "group", number: "2" }),
  anObject({ type: "group", number: "10", name: "Côté jardin" }),
  anObject({ type: "list", number: "15", cue: "2.5" }),
];

it.each([
  ["JARDIN cote", undefined, ["Côté jardin"]],
  ["group 2", undefined, ["Group 2", "Group 1.2"]],
  ["groups 1 to 9", undefined, ["Front wash", "Group 1.2", "Group 2"]],
  ["2-10", "group", ["Group 2", "Côté jardin"]],
  ["", "list", ["List 15 cue 2.5"]],
  ["wash", "list", []],
  [".*", undefined, []],
] as const)("searches for %j among %s", (query, type, titles) => {
  expect(searchObjects(objects, query, type).map(titleOf)).toEqual(titles);
});

it.each([
  [" Group 012 ", { type: "group", number: "12", cue: null }],
  ["color4,50", { type: "colour", number: "4.5", cue: null }],
  ["list 15 cue 2.0", { type: "list", number: "15", cue: "2" }],
  ["batches 1 thru 24", { type: "batch", from: 1, to: 24 }],
])("reads %j as a reference", (query, reference) => {
  expect(parseReference(query)).toMatchObject(reference);
});

it.each(["12", "group", "group 0", "group 123456", "scene 4 cue 2", "list 1 cue 0", "groups 9 to 2", "constructor 1"])(
  "finds no reference in %j",
  (query) => expect(parseReference(query)).toBeUndefined(),
);

it("reads back every reference that it shows", () => {
  const number = fc.integer({ min: 1, max: 999_999_999 }).map((units) => `${units / 10_000}`);
  fc.assert(
    fc.property(fc.constantFrom(...OBJECT_TYPES), number, fc.option(number), (type, number, cue) => {
      const object = { type, number, cue: type === "list" ? cue : null };
      expect(parseReference(referenceOf(object))).toEqual({ kind: "one", ...object });
    }),
  );
});

it("counts the whole numbers of a range that are missing, and a list apart from its cues", () => {
  expect(countMissing(objects, { kind: "range", type: "group", from: 1, to: 10 })).toBe(7);
  expect(countMissing(objects, { kind: "one", type: "list", number: "15", cue: null })).toBe(1);
  expect(countMissing(objects, { kind: "one", type: "list", number: "15", cue: "2.5" })).toBe(0);
});
