import { expect, test } from "vitest";
import { ApiError } from "./error";

test("an edit that a wrongly set up proxy gets refused is kept, and one that the role forbids is not", () => {
  expect(ApiError.fromResponse(403, { detail: "Another site.", field: "Origin" }).passing).toBe(true);
  expect(ApiError.fromResponse(403, { detail: "This needs the editor role." }).passing).toBe(false);
});

test.each([
  [413, "client_max_body_size"],
  [502, "cannot reach it"],
  [404, "every path"],
])("a proxy's own %i says what to change, and Showboard's keeps its words", (status, advice) => {
  expect(ApiError.fromResponse(status, "<html>").message).toContain(advice);
  expect(ApiError.fromResponse(status, { detail: "Ours." }).message).toBe("Ours.");
});
