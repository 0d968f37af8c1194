import { expect, it } from "vitest";

const SOURCES = import.meta.glob<string>(
  ["../**/*.{ts,tsx}", "!../**/*.test.ts", "!../testing/**", "!../api/schema.d.ts"],
  { query: "?raw", import: "default", eager: true },
);
const CONSOLE_WORDS = /hog|\bpig\b|dialect|keyGap|clearCommandLine|\/(playback|hardware)\/|\b700[0-2]\b/i;

it("names no make of console, nor any of its addresses, keys, ports or settings: the drivers tell those", () => {
  const lines = Object.entries(SOURCES).flatMap(([file, text]) => text.split("\n").map((line) => `${file}: ${line}`));
  expect(Object.keys(SOURCES)).toContain("../consoles/ConsoleSheet.tsx");
  expect(lines.filter((line) => CONSOLE_WORDS.test(line))).toEqual([]);
});
