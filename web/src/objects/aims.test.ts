import { expect, it } from "vitest";
import { aimSwitches } from "./aims";

const main = { id: "main", name: "Main", enabled: false, answersTo: ["main", "backup"] };
const backup = { id: "backup", name: "Backup", enabled: true, answersTo: ["backup", "main"] };
const sound = { id: "sound", name: "Sound", enabled: true, answersTo: ["sound"] };

it("shows an aim at a deleted console on the backup that took its place, and keeps it when another is flipped", () => {
  expect(aimSwitches(["main"], [backup, sound])).toMatchObject([
    { name: "Backup", on: true, flipped: [] },
    { name: "Sound", on: false, flipped: ["main", "sound"] },
  ]);
});

it("gives a console and its backup one switch, named after the one that is enabled", () => {
  expect(aimSwitches(["main"], [main, backup])).toMatchObject([{ name: "Backup", on: true, flipped: [] }]);
});

it("shows an aim that leads nowhere, and drops it only by its own switch", () => {
  expect(aimSwitches(["gone", "sound"], [sound])).toMatchObject([
    { name: "Sound", flipped: ["gone"] },
    { name: "a deleted console", on: true, flipped: ["sound"] },
  ]);
});
