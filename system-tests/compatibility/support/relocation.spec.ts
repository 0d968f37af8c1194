import { expect, test } from "@playwright/test";
import { relocation } from "./relocation";

const relocate = relocation(
  { time: "2026-12-23T15:00:00.500Z", ports: { desk: 30001, wing: 30002 } },
  { time: "2031-01-01T00:00:00.900Z", ports: { desk: 30002, wing: 31000 } },
);

test("each port moves once, and no other number does", () => {
  expect(relocate('\t30001\t"port":30002,:30001/hook')).toBe('\t30002\t"port":31000,:30002/hook');
  const others = "12345 130001 0.30001 30001.5 a30001 -30001";
  expect(relocate(others)).toBe(others);
});

test("what was a minute old at the recording is a minute old years later, in each notation", () => {
  expect(relocate("2026-12-23T14:59:00.123456Z")).toBe("2030-12-31T23:59:00.123456Z");
  expect(relocate("2026-12-23 14:59:00.123456+00")).toBe("2030-12-31 23:59:00.123456+00");
  const journalLine = (time: string) => `B{"at":${Date.parse(time) / 1000}.000000001}`;
  expect(relocate(journalLine("2026-12-23T14:59:00Z"))).toBe(journalLine("2030-12-31T23:59:00Z"));
});
