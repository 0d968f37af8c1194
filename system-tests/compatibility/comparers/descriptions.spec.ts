import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { FIXTURES, Fixture } from "../support/fixture";
import { descriptionBreaks } from "./descriptions";

type Document = "openapi" | "asyncapi";

const released = new Fixture(join(FIXTURES, "0.1.0"));

/** Sets one place of a real document, given as keys with spaces between, and compares that with the original. */
function breaksAfter(document: Document, place: string, value: unknown): string[] {
  const changed = released.read(document);
  const keys = place.split(" ");
  const last = keys.pop() ?? "";
  const parent = keys.reduce((node, key) => Reflect.get(node, key), changed as object);
  Reflect.set(parent, last, value);
  return descriptionBreaks(released.read(document), JSON.parse(JSON.stringify(changed)));
}

const SCHEMAS = "components schemas";
const HISTORY = "paths /api/v1/triggers get";

const HARMLESS: [string, string, unknown][] = [
  [
    "a route",
    "paths /api/v1/new",
    { get: { parameters: [{ name: "id", in: "query", required: true }], responses: {} } },
  ],
  ["an optional input", `${SCHEMAS} Trigger properties age`, { type: "integer" }],
  ["a field of an answer", `${SCHEMAS} Show properties colour`, { type: "string" }],
  ["a value", `${SCHEMAS} Dialect enum`, ["address", "argument", "string"]],
  ["room under a limit", `${SCHEMAS} ConsolePatch properties keyGapMs maximum`, 100],
  ["a kind of frame", `${SCHEMAS} SyncRecord oneOf 4`, { type: "object", properties: { kind: { const: "new" } } }],
];
for (const [what, place, value] of HARMLESS) {
  test(`a description may gain ${what}`, () => expect(breaksAfter("openapi", place, value)).toEqual([]));
}

const BROKEN: Record<Document, [place: string, value: unknown, complaint: string][]> = {
  openapi: [
    ["paths /api/v1/triggers/by-name", undefined, "POST /api/v1/triggers/by-name is gone"],
    [`${HISTORY} parameters 1 name`, "count", "GET /api/v1/triggers query limit is gone"],
    [`${HISTORY} parameters 1 required`, true, "query limit is now required"],
    [`${HISTORY} parameters 8`, { name: "page", in: "query", required: true }, "query page is now required"],
    [`${HISTORY} responses 200`, undefined, "answer 200 is gone"],
    ["paths /health get security", undefined, "GET /health with no token is gone"],
    [`${SCHEMAS} Trigger properties sentAt`, undefined, ".sentAt is gone"],
    [`${SCHEMAS} Trigger required`, ["objectId", "sentAt"], ".sentAt is now required"],
    [`${SCHEMAS} ConsolePatch required`, ["host"], ".host is now required"],
    [`${SCHEMAS} ConsolePatch properties keyGapMs maximum`, 20, ".keyGapMs has a stricter maximum"],
    [`${SCHEMAS} ConsolePatch properties host pattern`, "^\\d", ".host has a stricter pattern"],
    [`${SCHEMAS} ObjectPatch properties number type`, "string", ".number is no longer number"],
    [`${SCHEMAS} Dialect enum`, ["address"], ".dialect has lost the value argument"],
    [`${SCHEMAS} Op oneOf 2`, { $ref: "#/components/schemas/UpdateOp" }, ".ops[].op has lost the value remove"],
    [`${SCHEMAS} Console properties aimedOnly`, undefined, "[].aimedOnly is gone"],
    [`${SCHEMAS} Show required`, ["id", "name", "version"], ".locked may be left out"],
    [`${SCHEMAS} Console properties host type`, ["string", "null"], ".host may now be null"],
  ],
  asyncapi: [
    ["channels boards address", "showboard.tiles", "showboard.boards output BoardChanged is gone"],
    ["channels showObjects messages ShowDeleted", undefined, "output ShowDeleted is gone"],
    [`${SCHEMAS} ObjectTriggered properties objectId`, undefined, "ObjectTriggered.data.objectId is gone"],
    ["components messages WatchFrame payload", { type: "object", required: ["since"] }, ".since is now required"],
  ],
};
for (const document of ["openapi", "asyncapi"] as const) {
  for (const [place, value, complaint] of BROKEN[document]) {
    test(`comparing descriptions finds that ${complaint}`, () => {
      expect(breaksAfter(document, place, value).join("\n")).toContain(complaint);
    });
  }
}
