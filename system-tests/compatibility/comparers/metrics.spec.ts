import { expect, test } from "@playwright/test";
import { missingSeries, seriesIn } from "./metrics";

const SCRAPE = `# HELP showboard_taps_total Taps
# TYPE showboard_taps_total counter
showboard_taps_total{code="expired",part="trigger-service"} 3.0
`;

const missingAfter = (from: string, to: string) => missingSeries(seriesIn(SCRAPE), seriesIn(SCRAPE.replace(from, to)));

test("a metric may change its value and its help, and gain a label", () => {
  expect(missingAfter("3.0", "4.0")).toEqual([]);
  expect(missingAfter(" Taps", " All taps")).toEqual([]);
  expect(missingAfter("{", '{driver="hog",')).toEqual([]);
});

const BROKEN: [string, string, string][] = [
  ["name", "taps_total{", "triggers_total{"],
  ["type", "counter", "gauge"],
  ["label", "code=", "error_code="],
  ["label's value", "expired", "late"],
];
for (const [what, from, to] of BROKEN) {
  test(`comparing metrics finds a changed ${what}`, () => expect(missingAfter(from, to)).toHaveLength(1));
}
