import { randomInt, randomUUID } from "node:crypto";
import { request } from "node:http";
import { LiveSocket } from "../support/socket";
import { expect, test } from "../support/test";

const ROLES = ["viewer", "operator", "editor", "admin"] as const;

/**
 * The least role, and the most narrowly held device that may use the route: `boards`, `show` or `venue`. `any` marks a
 * route that is about no one show, and `own` one that is about the device's own show whichever board it is held to.
 */
type Rule =
  "public" | "no-device" | `${(typeof ROLES)[number]} ${"any" | "own" | "boards" | "show" | "any-show" | "venue"}`;

const RULES: Record<string, Rule> = {
  "GET /health": "public",
  "GET /sign-in": "public",
  "GET /pair": "public",
  "POST /pairings": "public",
  "GET /session": "viewer any",
  "POST /session": "viewer any",
  "DELETE /session": "viewer any",
  "GET /drivers": "viewer any",
  "GET /openapi.json": "viewer any",
  "GET /asyncapi.json": "viewer any",
  "GET /system": "admin venue",
  "GET /system/metrics": "viewer venue",
  "GET /shows/vitals": "admin venue",
  "GET /boards/vitals": "admin venue",
  "GET /consoles/vitals": "admin venue",
  "GET /shows/callers": "admin venue",
  "GET /boards/callers": "admin venue",
  "GET /consoles/callers": "admin venue",
  "GET /devices/admin": "admin venue",
  "POST /devices/admin": "no-device",
  "GET /devices": "admin venue",
  "POST /devices": "admin venue",
  "POST /devices/republish": "admin venue",
  "DELETE /devices/{id}": "admin venue",
  "POST /devices/{id}/pairing": "admin venue",
  "GET /shows": "viewer any",
  "POST /shows": "admin venue",
  "POST /shows/republish": "admin venue",
  "POST /shows/drafts": "admin venue",
  "POST /shows/{id}/reveal": "admin venue",
  "GET /shows/{id}": "viewer own",
  "PATCH /shows/{id}": "admin show",
  "DELETE /shows/{id}": "admin venue",
  "GET /objects": "viewer show",
  "POST /objects": "editor show",
  "POST /objects/range": "editor show",
  "POST /objects/import": "editor show",
  "POST /objects/batch": "admin venue",
  "GET /objects/export": "viewer show",
  "GET /objects/{id}": "viewer show",
  "PATCH /objects/{id}": "editor show",
  "DELETE /objects/{id}": "editor show",
  "GET /boards": "viewer own",
  "POST /boards": "editor show",
  "POST /boards/republish": "admin venue",
  "GET /boards/{id}": "viewer boards",
  "PATCH /boards/{id}": "editor boards",
  "DELETE /boards/{id}": "editor show",
  "POST /boards/{id}/duplicate": "editor show",
  "PUT /boards/{id}/viewport": "operator boards",
  "GET /boards/{id}/thumbnail.svg": "viewer boards",
  "POST /boards/{id}/edits": "editor boards",
  "GET /consoles": "viewer show",
  "POST /consoles": "admin show",
  "GET /consoles/status": "viewer show",
  "GET /consoles/{id}": "viewer show",
  "PATCH /consoles/{id}": "admin show",
  "DELETE /consoles/{id}": "admin show",
  "POST /consoles/{id}/switch-over": "admin show",
  "GET /consoles/{id}/traffic": "viewer show",
  "GET /consoles/{id}/simulator": "viewer show",
  "GET /consoles/{id}/received": "viewer show",
  "GET /consoles/{id}/received/live": "viewer show",
  "GET /triggers": "viewer show",
  "POST /triggers": "operator boards",
  "POST /triggers/by-name": "operator boards",
  "POST /triggers/release-all": "operator show",
  "POST /triggers/test": "admin show",
  "GET /triggers/live": "viewer any",
  "GET /triggers/stream": "viewer show",
  "GET /triggers/export": "viewer show",
  "GET /triggers/retention": "viewer any-show",
  "PUT /triggers/retention": "admin venue",
  "GET /webhooks": "admin venue",
  "POST /webhooks": "admin venue",
  "GET /webhooks/{id}": "admin venue",
  "PATCH /webhooks/{id}": "admin venue",
  "DELETE /webhooks/{id}": "admin venue",
  "GET /webhooks/{id}/deliveries": "admin venue",
  "GET /sync/shows/{id}": "viewer own",
  "GET /sync/shows/{id}/live": "viewer own",
  "GET /show-files/{showId}": "viewer show",
  "POST /show-files": "admin venue",
  "POST /show-files/{showId}/duplicate": "admin venue",
};

interface Holder {
  token: string | undefined;
  refusal(role: string, reach: string): 401 | 403 | undefined;
}

/** Only the status is read, so that it serves for sockets and streams too. */
function statusOf(
  url: string,
  method: string,
  token: string | undefined,
  body: object | undefined,
): Promise<number | undefined> {
  const upgrade = {
    Connection: "Upgrade",
    Upgrade: "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "AAAAAAAAAAAAAAAAAAAAAA==",
  };
  const headers = { ...(token && { Authorization: `Bearer ${token}` }), ...(url.includes("/live") && upgrade) };
  return new Promise((resolve, reject) => {
    const call = request(url, { method, headers, agent: false });
    for (const event of ["response", "upgrade"]) {
      call.on(event, (answer) => {
        resolve(answer.statusCode);
        answer.socket?.destroy();
      });
    }
    call.on("error", reject).end(body && JSON.stringify(body));
  });
}

test("every route of the API has a rule here", async ({ api }) => {
  const { paths } = await api.call<{ paths: Record<string, object> }>("GET", "/openapi.json");
  const routes = Object.entries(paths).flatMap(([path, item]) =>
    Object.keys(item).flatMap((method) =>
      /^(get|put|post|patch|delete)$/.test(method) ? `${method.toUpperCase()} ${path.replace("/api/v1", "")}` : [],
    ),
  );
  expect(routes.sort()).toEqual(Object.keys(RULES).sort());
});

test("every route and socket admits exactly the tokens that its rule allows", async ({ api, show }) => {
  const other = await api.createShow();
  const object = await api.createObject(show.id, { type: "scene", number: 1 });
  const [board, otherBoard] = [await api.createBoard(show.id, "Own"), await api.createBoard(show.id, "Other")];
  const simulator = await api.createConsole(show.id, { name: "Simulator", virtual: true });
  await api.place(board.id, object.id);
  const admin = async (scope: object) => (await api.addDevice({ role: "admin", ...scope })).token;
  const allowedOnly =
    (...reaches: string[]) =>
    (_role: string, reach: string) =>
      reaches.includes(reach) ? undefined : 403;
  const revoked = await api.addDevice({ role: "admin" });
  await api.delete(`/devices/${revoked.id}`);
  for (const path of ["/shows", `/boards/${board.id}`, "/triggers/retention"]) {
    await expect.poll(async () => (await revoked.api.send("GET", path)).status).toBe(401);
  }
  const viewer = await api.addDevice({ role: "viewer" });
  const holders: Record<string, Holder> = {
    "no token": { token: undefined, refusal: () => 401 },
    forged: { token: `${api.token.split(".")[0]}.${viewer.token.split(".")[1]}`, refusal: () => 401 },
    revoked: { token: revoked.token, refusal: () => 401 },
    "held to another show": { token: await admin({ showId: other.id }), refusal: allowedOnly("any", "any-show") },
    "held to another board": { token: await admin({ boardIds: [otherBoard.id] }), refusal: allowedOnly("any", "own") },
    "held to the board": { token: await admin({ boardIds: [board.id] }), refusal: allowedOnly("any", "own", "boards") },
    "held to the show": {
      token: await admin({ showId: show.id }),
      refusal: allowedOnly("any", "own", "boards", "show", "any-show"),
    },
  };
  for (const [rank, role] of ROLES.entries()) {
    const token = (await api.addDevice({ role })).token;
    holders[role] = { token, refusal: (needed) => (rank < ROLES.indexOf(needed as typeof role) ? 403 : undefined) };
  }

  // One body that every route can read as far as its check of access, and that gives an allowed call little to change.
  const showId = show.id;
  const body = {
    showId,
    show: showId,
    objectId: object.id,
    consoleId: simulator.id,
    type: "scene",
    number: 1,
    from: 1,
    to: 1,
    name: "Own",
    panX: 0,
    panY: 0,
    zoom: 1,
    virtual: true,
  };
  const idFor = async (route: string): Promise<string> => {
    const doomed = route.startsWith("DELETE");
    if (route.includes("/objects/"))
      return doomed
        ? (await api.createObject(showId, { type: "macro", number: `${randomInt(1, 99_999)}.${randomInt(1, 9999)}` }))
            .id
        : object.id;
    if (route.includes("/boards/")) return doomed ? (await api.createBoard(showId, randomUUID())).id : board.id;
    if (route.includes("/consoles/"))
      return doomed
        ? (await api.createConsole(showId, { name: "Spare", virtual: true, enabled: false })).id
        : simulator.id;
    return route.includes("/shows/") && !doomed ? showId : randomUUID();
  };
  const wrong: string[] = [];
  for (const [route, rule] of Object.entries(RULES)) {
    const [method = "", template = ""] = route.split(" ");
    const [role = "", reach = ""] = rule.split(" ");
    // A wrong code counts against this address, and pairing has a test of its own.
    const isPublic = rule === "public";
    if (isPublic && template.startsWith("/pair")) continue;
    const check = async ([who, { token, refusal }]: [string, Holder]) => {
      const expected = isPublic ? undefined : (refusal(role, reach) ?? (rule === "no-device" ? 403 : undefined));
      const path = template
        .replace("{id}", await idFor(route))
        .replace("{showId}", reach === "venue" ? randomUUID() : showId);
      const sent = method === "GET" || method === "DELETE" ? undefined : reach === "venue" ? {} : body;
      const status =
        (await statusOf(`${api.url}${isPublic ? "" : "/api/v1"}${path}?showId=${showId}`, method, token, sent)) ?? 0;
      if (expected ? status !== expected : [401, 403, 405, 500].includes(status))
        wrong.push(`${route}, ${who}: ${status}`);
    };
    await Promise.all(Object.entries(holders).map(check));
  }
  await api.delete(`/shows/${other.id}`);
  expect(wrong).toEqual([]);
});

test("the trigger socket holds each frame to the device's role and scope", async ({ api, show, desk }) => {
  await api.createConsole(show.id, desk.settings);
  const other = await api.createShow();
  const { id: objectId } = await api.createObject(show.id, { type: "scene", number: 1 });
  const board = await api.createBoard(show.id, "Empty");
  for (const device of [
    { role: "viewer" },
    { role: "admin", showId: other.id },
    { role: "admin", boardIds: [board.id] },
  ]) {
    const socket = await LiveSocket.open((await api.addDevice(device)).api, "/triggers/live");
    for (const type of ["trigger", "release-all"])
      socket.send({ type, triggerId: randomUUID(), objectId, showId: show.id });
    await expect.poll(() => socket.received("result").map(({ code }) => code)).toEqual(["forbidden", "forbidden"]);
    socket.close();
  }
  await api.delete(`/shows/${other.id}`);
  expect(await desk.take()).toEqual([]);
});
