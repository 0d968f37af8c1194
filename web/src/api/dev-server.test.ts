import { expect, test } from "vitest";
import { parse } from "yaml";
import description from "../../../api/openapi.yaml?raw";
import configure from "../../vite.config";

test("the dev server passes every route on to the installation", () => {
  const prefixes = Object.keys(configure({ mode: "test", command: "serve" }).server?.proxy ?? {});
  const routes = Object.keys(parse(description).paths);

  expect(routes).toContain("/pair");
  expect(routes.filter((route) => !prefixes.some((prefix) => route.startsWith(prefix)))).toEqual([]);
});
