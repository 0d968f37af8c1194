import { expect, test } from "@playwright/test";
import { differences } from "./records";

const scene = { id: "a", number: "4", cue: null, members: ["x", "y"] };
const list = { id: "b", number: "15", cue: "2", members: [] };

test("records may gain fields and change places", () => {
  expect(differences([scene, list], [{ ...list, driver: "hog" }, scene])).toEqual([]);
});

const BROKEN: [string, unknown, string][] = [
  ["a changed value", [{ ...scene, number: "5" }, list], '[a].number was "4", and is "5"'],
  ["a value of another type", [{ ...scene, number: 4 }, list], '[a].number was "4", and is 4'],
  ["a lost field, even a null one", [{ ...scene, cue: undefined }, list], "[a].cue was null, and is gone"],
  ["members in another order", [{ ...scene, members: ["y", "x"] }, list], '[a].members[0] was "x", and is "y"'],
  ["a lost record", [scene], " had 2 entries, and has 1"],
  ["a record that has come back", [scene, list, { id: "c" }], " had 2 entries, and has 3"],
  ["a record in another's place", [scene, scene], `[b] was ${JSON.stringify(list)}, and is gone`],
];
for (const [what, today, complaint] of BROKEN) {
  test(`comparing records finds ${what}`, () => expect(differences([scene, list], today)).toContain(complaint));
}
