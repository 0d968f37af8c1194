import fc from "fast-check";
import { expect, it } from "vitest";
import { layOutLabel } from "./label-layout";

const measure = (text: string) => [...text].length * 0.5;
const texts = (title: string, caption: string | undefined, width: number, height: number) =>
  layOutLabel({ title, caption }, { width, height }, 9, measure).map((line) => line.text);

it("wraps the title between words and puts the caption beneath", () => {
  expect(texts("Front of house", "Group 1", 76, 76)).toEqual(["Front of", "house", "Group 1"]);
});

it("gives an action its own line, and keeps it first where there is only one", () => {
  const label = { lead: "Halt", title: "Main show", caption: undefined };
  const linesIn = (height: number) => layOutLabel(label, { width: 120, height }, 9, measure).map((line) => line.text);
  expect([linesIn(76), linesIn(14)]).toEqual([["Halt", "Main show"], ["Halt Main show"]]);
});

it("shrinks a long word before cutting it", () => {
  expect(texts("Chandeliers", undefined, 60, 34)).toEqual(["Chandeliers"]);
  expect(texts("Chandeliers", undefined, 34, 34)).toEqual(["Chande…"]);
});

it("leaves a caption out rather than cut its number", () => {
  expect(texts("Go", "List 15 cue 100", 40, 76)).toEqual(["Go"]);
});

it("keeps any text inside its box and at a readable size", () => {
  const side = fc.integer({ min: 1, max: 400 });
  const text = fc.record({ title: fc.string({ unit: "grapheme", maxLength: 200 }), caption: fc.string() });
  fc.assert(
    fc.property(text, side, side, (label, width, height) => {
      for (const line of layOutLabel(label, { width, height }, 9, measure)) {
        expect(line.size).toBeGreaterThanOrEqual(9);
        expect(measure(line.text) * line.size).toBeLessThanOrEqual(width + 1e-9);
        expect(Math.abs(line.y) + line.size / 2).toBeLessThanOrEqual(height / 2);
      }
    }),
  );
});
