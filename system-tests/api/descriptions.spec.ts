import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { Parser } from "@asyncapi/parser";
import type { Api } from "../support/api";
import { inCheckout } from "../support/checkout";
import { declaredRoutes, Schemas } from "../support/descriptions";
import { type Frame, LiveSocket } from "../support/socket";
import { openStream, test } from "../support/subscribing";
import { expect } from "../support/test";

interface Operation {
  responses: Record<string, { content?: Record<string, unknown> }>;
}

interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
}

interface AsyncApi {
  channels: Record<string, { address: string | null; messages: Record<string, unknown> }>;
}

function operationsOf({ paths }: OpenApi) {
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item)
      .filter(([, operation]) => operation.responses)
      .map(([method, { responses }]) => ({ route: `${method.toUpperCase()} ${path}`, path, responses })),
  );
}

test("the served OpenAPI passes Redocly and lists exactly the services' routes", async ({ api }, testInfo) => {
  const document = await api.call<OpenApi>("GET", "/openapi.json");
  const file = testInfo.outputPath("openapi.json");
  writeFileSync(file, JSON.stringify(document, null, 2));
  const env = { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" };
  const lint = ["lint", "--config", inCheckout("api/redocly.yaml"), "--format", "stylish", file];
  const complaints = await promisify(execFile)(inCheckout("node_modules/.bin/redocly"), lint, { env }).then(
    () => "",
    (failure) => `${failure.stdout}${failure}`,
  );
  expect(complaints).toBe("");

  const shape = (route: string) => route.replace(/\{.*?\}/g, "{}");
  expect(
    operationsOf(document)
      .map(({ route }) => shape(route))
      .sort(),
  ).toEqual(["GET /health", ...declaredRoutes()].map(shape).sort());
});

test("the served AsyncAPI passes its parser and lists every socket", async ({ api }) => {
  const document = await api.call<AsyncApi>("GET", "/asyncapi.json");
  const diagnostics = await new Parser().validate(JSON.stringify(document));
  expect(
    diagnostics.filter(({ severity }) => severity <= 1).map(({ message, path }) => `${path.join(".")}: ${message}`),
  ).toEqual([]);

  const sockets = operationsOf(await api.call("GET", "/openapi.json")).filter(({ responses }) => "101" in responses);
  expect(Object.values(document.channels).map(({ address }) => address)).toEqual(
    expect.arrayContaining(sockets.map(({ path }) => path)),
  );
});

test("answers are as the OpenAPI says", async ({ api, show, scene, receiver }) => {
  const document = await api.call<OpenApi>("GET", "/openapi.json");
  const schemas = new Schemas(document);
  const showId = show.id;

  async function check(method: Parameters<Api["send"]>[0], path: string, id = "", body?: object) {
    const query = method === "GET" ? `?showId=${showId}` : "";
    const answer = await api.send(method, path.replace(/\{.*?\}/, id) + query, body);
    const where = ["paths", `/api/v1${path}`, method.toLowerCase(), "responses", `${answer.status}`];
    const described = document.paths[`/api/v1${path}`]?.[method.toLowerCase()]?.responses[answer.status];
    const type = answer.contentType.split(";")[0] ?? "";
    expect(described, `${method} ${path} answered ${answer.outcome}`).toBeDefined();
    if (answer.text) expect.soft(described?.content, `${method} ${path}`).toHaveProperty([type]);
    if (type !== "application/json") return "";
    const value = JSON.parse(answer.text);
    expect.soft(schemas.faults([...where, "content", type, "schema"], value), `${method} ${path}`).toEqual([]);
    return `${value.id}`;
  }

  const ids: Record<string, string> = {
    shows: showId,
    sync: showId,
    "show-files": showId,
    objects: await check("POST", "/objects", "", { showId, type: "list", number: 1, cue: "2.5" }),
    boards: await check("POST", "/boards", "", { showId, name: "Main" }),
    consoles: await check("POST", "/consoles", "", { showId, name: "Second", virtual: true }),
    webhooks: await check("POST", "/webhooks", "", { showId, url: receiver.url }),
    devices: await check("POST", "/devices", "", { showId, name: "Panel", role: "viewer" }),
  };
  const add = { op: "add", id: randomUUID(), objectId: scene.id, x: 0, y: 0, width: 2, height: 2 };
  await check("POST", "/boards/{id}/edits", ids.boards, { editId: randomUUID(), ops: [add] });
  await check("PUT", "/boards/{id}/viewport", ids.boards, { panX: 0, panY: 0, zoom: 1 });
  await check("POST", "/boards/{id}/duplicate", ids.boards, { name: "Copy" });
  await check("POST", "/objects/range", "", { showId, type: "group", from: 1, to: 2 });
  await check("POST", "/triggers", "", { objectId: scene.id });
  await check("POST", "/triggers/release-all", "", { showId });
  await check("POST", "/triggers/test", "", { consoleId: ids.consoles });
  const kinds = ["webhooks", "consoles", "boards", "objects", "shows"];
  for (const kind of kinds) await check("PATCH", `/${kind}/{id}`, ids[kind], { name: randomUUID() });
  await expect.poll(() => api.call("GET", `/webhooks/${ids.webhooks}/deliveries`)).toHaveLength(1);

  // Every route that reads, so that a new one is checked without being listed here.
  for (const { route, responses } of operationsOf(document)) {
    const path = /^GET \/api\/v1(.*)/.exec(route)?.[1];
    const content = responses[200]?.content;
    if (path && content && !("text/event-stream" in content)) await check("GET", path, ids[path.split("/")[1] ?? ""]);
  }
  for (const kind of ["devices", ...kinds]) await check("DELETE", `/${kind}/{id}`, ids[kind]);
  const { problem } = await api.send("POST", "/shows", {});
  expect(schemas.faults(["components", "schemas", "Problem"], problem)).toEqual([]);
});

test("events and frames are as the AsyncAPI says", async ({ api, show, scene, subscriber, device }) => {
  const document = await api.call<AsyncApi>("GET", "/asyncapi.json");
  const schemas = new Schemas(document);
  const check = (message: string, value: unknown) =>
    expect.soft(schemas.faults(["components", "messages", message, "payload"], value), message).toEqual([]);

  const [simulator] = await api.consoles(show.id);
  const received = await LiveSocket.open(api, `/consoles/${simulator?.id}/received/live`);
  const taps = await LiveSocket.open(api, "/triggers/live");
  const stream = await openStream(api, show.id);
  const batch = await api.createObject(show.id, { type: "batch", number: 1, members: [scene.id] });
  const board = await api.createBoard(show.id, "Main");
  const item = await api.place(board.id, scene.id);
  await expect.poll(() => device.holds("item")).toEqual([item.id]);
  taps.send({ type: "watch", showId: show.id });
  taps.send({ type: "trigger", triggerId: randomUUID(), objectId: scene.id, itemId: item.id });
  taps.send({ type: "nonsense" });

  const frames = [
    { socket: taps, message: "TriggerServerFrame", types: ["tick", "status", "result", "fired", "error"] },
    { socket: device, message: "SyncFrame", types: ["changes", "heartbeat"] },
    { socket: received, message: "ReceivedFrame", types: ["received"] },
  ];
  for (const { socket, message, types } of frames) {
    for (const type of types as Frame["type"][]) {
      await expect.poll(() => socket.received(type).length, type).toBeGreaterThan(0);
      for (const frame of socket.received(type)) check(message, frame);
    }
    socket.close();
  }
  await expect.poll(() => stream.events).toHaveLength(1);
  check("ObjectTriggered", JSON.parse(stream.events[0]?.data ?? ""));
  stream.close();

  for (const path of [`/objects/${batch.id}`, `/boards/${board.id}`, `/shows/${show.id}`]) await api.delete(path);
  for (const channel of [document.channels.showObjects, document.channels.boards, document.channels.triggers]) {
    expect(channel).toBeDefined();
    for (const name of Object.keys(channel?.messages ?? {})) {
      const events = () => subscriber.events(`${channel?.address}`, `showboard.${name}`);
      await expect.poll(() => events().length, name).toBeGreaterThan(0);
      for (const event of events()) {
        check(name, event);
        expect.soft(schemas.faults(["components", "schemas", name], event.data), name).toEqual([]);
      }
    }
  }
});
