import { expect, it } from "vitest";
import { anObject } from "../testing/fixtures";
import { compareObjects, nextFreeNumber, titleOf } from "./catalog";

const objects = [
  anObject({ type: "list", number: "15", cue: "2.5" }),
  anObject({ type: "group", number: "10", name: "Côté jardin" }),
  anObject({ type: "group", number: "2" }),
  anObject({ type: "group", number: "1", name: "Front wash" }),
];

it("sorts by type and then by number, and titles a nameless object by both", () => {
  const titles = [...objects].sort(compareObjects).map(titleOf);
  expect(titles).toEqual(["Front wash", "Group 2", "Côté jardin", "List 15 cue 2.5"]);
});

it("suggests the first number that a type has free", () => {
  expect([nextFreeNumber(objects, "group"), nextFreeNumber(objects, "scene")]).toEqual(["3", "1"]);
});
