import { expect, test } from "vitest";
import { ApiError, hasStatus } from "./error";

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

test("a proxy's 404, as from an Ingress whose gateway is away, does not say that anything is gone", () => {
  const fromProxy = ApiError.fromResponse(404, "404 page not found");
  expect([hasStatus(fromProxy, 404), fromProxy.passing]).toEqual([false, true]);
  const ours = ApiError.fromResponse(404, { detail: "There is no such show." });
  expect([hasStatus(ours, 404), ours.passing]).toEqual([true, false]);
});
