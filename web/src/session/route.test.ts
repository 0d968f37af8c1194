import { expect, it } from "vitest";
import { newId } from "../api/ids";
import { links, parseRoute } from "./route";

const [showId, boardId] = [newId(), newId()];

it.each([
  [links.board(showId, boardId), { screen: "show", showId, tab: "boards", boardId }],
  [links.show(showId, "consoles"), { screen: "show", showId, tab: "consoles" }],
  [`#/shows/${showId}`, { screen: "show", showId, tab: "boards" }],
  ["#/sign-in?failed", { screen: "sign-in", failed: true }],
  ["#/shows/../session", { screen: "shows" }],
  ["", { screen: "shows" }],
])("reads link %#", (hash, route) => {
  expect(parseRoute(hash)).toEqual(route);
});
