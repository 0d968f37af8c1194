import { afterEach, beforeAll, expect, test } from "vitest";
import { answer } from "../api/client";
import { currentToast, hideToast } from "../ui/toast";
import { warnOfWritesNotInForce } from "./in-force";

const answered = (headers: Record<string, string>) =>
  answer(Promise.resolve({ data: "saved", response: new Response(null, { headers }) }));

beforeAll(warnOfWritesNotInForce);
afterEach(hideToast);

test("a write that is not in force succeeds, and the person is told", async () => {
  expect(await answered({ "Showboard-In-Force": "false" })).toBe("saved");
  expect(currentToast.value?.title).toBe("Saved, but not in force yet");
});

test("nothing is said of a write that is in force, or whose answer does not tell", async () => {
  await answered({ "Showboard-In-Force": "true" });
  await answered({});
  expect(currentToast.value).toBeUndefined();
});
