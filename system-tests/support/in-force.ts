import { randomUUID } from "node:crypto";
import { expect } from "@playwright/test";
import type { Api } from "./api";
import type { Op } from "./model";

type Method = "POST" | "PATCH" | "DELETE";

export interface Written<T> {
  /** The header `Showboard-In-Force`. */
  inForce: string | null;
  body: T & { inForce?: boolean };
}

/** Throws on a refusal. A string is sent as it is, anything else as JSON. */
export async function write<T = object>(api: Api, method: Method, path: string, body?: unknown): Promise<Written<T>> {
  const response = await fetch(`${api.url}/api/v1${path}`, {
    method,
    headers: { Authorization: `Bearer ${api.token}` },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${path} answered ${response.status} ${text}`);
  return { inForce: response.headers.get("Showboard-In-Force"), body: text ? JSON.parse(text) : {} };
}

/** For a healthy installation. The test goes on after a wrong header, to show what a tap then does. */
export async function writeInForce<T = object>(api: Api, method: Method, path: string, body?: unknown): Promise<T> {
  const written = await write<T>(api, method, path, body);
  expect.soft([written.inForce, written.body.inForce], `${method} is in force`).toEqual(["true", undefined]);
  return written.body;
}

export function editOf(...ops: Op[]): { editId: string; ops: Op[] } {
  return { editId: randomUUID(), ops };
}

export function tileOf(objectId: string, x = 0): Op {
  return { op: "add", id: randomUUID(), objectId, x, y: 0, width: 1, height: 1 };
}

/** Such as "200" or "403 forbidden". */
export async function outcomeOfTap(api: Api, objectId: string, action = "go"): Promise<string> {
  return (await api.send("POST", "/triggers", { objectId, action })).outcome;
}

export const sceneGo = (number: number): string => `/hog/playback/go/1/${number} f 1.000000`;
