import { expect, it } from "vitest";

const SOURCES = import.meta.glob<string>(
  ["../**/*.{ts,tsx}", "!../**/*.test.ts", "!../testing/**", "!../api/schema.d.ts"],
  { query: "?raw", import: "default", eager: true },
);
const DESK_WORDS = /hog|\bpig\b|dialect|keyGap|clearCommandLine|\/(playback|hardware)\/|\b700[0-2]\b/i;

it("names no desk, nor any of its addresses, keys, ports or settings: the drivers tell those", () => {
  const lines = Object.entries(SOURCES).flatMap(([file, text]) => text.split("\n").map((line) => `${file}: ${line}`));
  expect(Object.keys(SOURCES)).toContain("../consoles/ConsoleSheet.tsx");
  expect(lines.filter((line) => DESK_WORDS.test(line))).toEqual([]);
});
