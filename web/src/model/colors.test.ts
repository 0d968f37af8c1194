import fc from "fast-check";
import { expect, it } from "vitest";
import { contrast, GROUND, NAMED_COLORS, tilePaint } from "./colors";

const colors = fc.oneof(
  fc.constantFrom(...Object.keys(NAMED_COLORS), "#000000", "#ffffff", "#757575", "#777777"),
  fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, "0")}`),
);

it("measures contrast as WCAG does", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#ffffff", "#767676")).toBeCloseTo(4.54);
});

it("gives text AA contrast on every colour, filled, outlined or pressed", () => {
  const legible = fc.property(colors, fc.boolean(), fc.boolean(), (color, outlined, pressed) => {
    const { fill, ink } = tilePaint(color, outlined, pressed);
    expect(contrast(fill, ink)).toBeGreaterThanOrEqual(4.5);
  });
  fc.assert(legible, { numRuns: 3000 });
});

it("keeps even a black tile visible against the board", () => {
  fc.assert(
    fc.property(colors, fc.boolean(), (color, outlined) => {
      const { fill, edge } = tilePaint(color, outlined);
      expect(contrast(edge ?? fill, GROUND)).toBeGreaterThanOrEqual(3);
    }),
  );
});
