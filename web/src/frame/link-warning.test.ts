import { expect, it } from "vitest";
import { linkWarning } from "./link-warning";

it.each([
  ["live", "live", 0, undefined],
  ["connecting", "connecting", 0, undefined],
  ["lost", "live", 0, "Not updating · taps still work"],
  ["live", "lost", 0, "Taps cannot be sent"],
  ["live", "live", 1, "1 edit waiting"],
  ["lost", "lost", 3, "Offline · 3 edits waiting"],
] as const)("with the feed %s, taps %s and %i edits delayed says %j", (feed, triggers, delayedEdits, warning) => {
  expect(linkWarning({ feed, triggers, delayedEdits })).toBe(warning);
});
