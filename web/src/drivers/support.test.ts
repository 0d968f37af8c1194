import { expect, it } from "vitest";
import type { Action, ShowObject } from "../api/types";
import { anObject } from "../testing/fixtures";
import { isNeverReported, type Routing } from "./routing";
import { canBeMember, canToggle, supports } from "./support";

const ACTIONS: Action[] = ["go", "release", "halt", "resume"];
const members = new Map(["list", "scene"].map((type) => [type, anObject({ type: type as "list" | "scene" })]));
const actionsOf = (fields: Partial<ShowObject>) => ACTIONS.filter((it) => supports(anObject(fields), it, members));
const own = { messages: [{ address: "/go", args: [] }] };

it("offers what the driver lists for a type, for a master, and for every member", () => {
  expect(actionsOf({ type: "scene" })).toEqual(["go", "release"]);
  expect(actionsOf({ type: "plot" })).toEqual([]);
  expect(actionsOf({ type: "batch", master: 3 })).toEqual(["go", "resume"]);
  expect(actionsOf({ type: "batch", members: ["list", "deleted"] })).toEqual(["go", "release", "halt"]);
  expect(actionsOf({ type: "batch", members: ["list", "scene"] })).toEqual(["go", "release"]);
});

it("gives an object with its own messages only Go, no state and no place in a batch", () => {
  expect([actionsOf(own), canToggle(anObject(own)), canBeMember(anObject(own))]).toEqual([["go"], false, false]);
  expect([canToggle(anObject()), canBeMember(anObject())]).toEqual([true, true]);
});

const mute: Routing = { enabled: true, driver: "hog", aimedOnly: false, answersTo: ["mute"], reportsPlaybacks: false };
const telling: Routing = { ...mute, answersTo: ["telling", "former"], reportsPlaybacks: true };

it.each<[string, string[], Routing[], boolean]>([
  ["its only console does not report", [], [mute], true],
  ["that is not yet known", [], [{ ...mute, reportsPlaybacks: null }], false],
  ["it goes nowhere", [], [], false],
  ["another console reports", [], [mute, telling], false],
  ["the one that reports is disabled", [], [mute, { ...telling, enabled: false }], true],
  ["the one that reports takes only aimed objects", [], [mute, { ...telling, aimedOnly: true }], true],
  ["the one that reports has another driver", [], [mute, { ...telling, driver: "osc" }], true],
  ["it is aimed at the one that does not", ["mute"], [mute, telling], true],
  ["it is aimed at a console whose heir reports", ["mute", "former"], [mute, telling], false],
])("tells whether an object is never reported when %s", (_, consoleIds, consoles, expected) => {
  expect(isNeverReported(anObject({ consoleIds }), consoles)).toBe(expected);
});
