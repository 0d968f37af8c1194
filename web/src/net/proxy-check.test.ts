import { expect, test } from "vitest";
import { ApiError } from "../api/error";
import { NO_SOCKETS, ProxyCheck, type Trials } from "./proxy-check";

const BLOCKED: Trials = { write: async () => {}, socketIsServed: async () => true, socketOpens: async () => false };

async function faultWith(trials: Partial<Trials>): Promise<string | undefined> {
  const check = new ProxyCheck({ ...BLOCKED, ...trials });
  await check.run();
  return check.fault.value;
}

test("a refused origin is told in the server's words, and blocked sockets in the page's", async () => {
  const refusal = ApiError.fromResponse(403, { detail: "Pass Host on.", field: "Origin" });
  expect(await faultWith({ write: () => Promise.reject(refusal) })).toBe("Pass Host on.");
  expect(await faultWith({})).toBe(NO_SOCKETS);
});

test("no outage is blamed on a proxy", async () => {
  const stopping = [true, false];
  expect(await faultWith({ write: () => Promise.reject(ApiError.unreachable()) })).toBeUndefined();
  expect(await faultWith({ socketIsServed: async () => false })).toBeUndefined();
  expect(await faultWith({ socketIsServed: async () => stopping.shift() ?? false })).toBeUndefined();
  expect(await faultWith({ socketOpens: async () => true })).toBeUndefined();
});

test("a socket that works ends the fault, and overrules a check that is under way", async () => {
  const check = new ProxyCheck(BLOCKED);
  await check.run();
  const late = check.run();
  check.clear();
  await late;
  expect(check.fault.value).toBeUndefined();
});
