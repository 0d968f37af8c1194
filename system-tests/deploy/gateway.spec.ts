import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test } from "@playwright/test";
import WebSocket, { WebSocketServer } from "ws";
import { readSource } from "../support/checkout";
import { Gateway } from "../support/gateway";
import { SERVICES } from "../support/installation";
import { RawCall } from "../support/raw";
import { OVERLAYS, render } from "./manifests";

const FRONT_DOOR = readSource("deploy/launcher/src/main/java/dev/showboard/launcher/frontdoor/Routes.java");
const ROUTES = [...FRONT_DOOR.matchAll(/new Route\("(.+?)", Part\.(\w+)\)/g)].map(([, prefix = "", part = ""]) => ({
  prefix,
  owner: part.toLowerCase().replaceAll("_", "-"),
}));
const FORGED = { "X-Forwarded-For": "127.0.0.9", "X-Forwarded-Proto": "https", "Showboard-Received-At": "1" };

const servers = new Map<string, Server>();
let ports: Record<string, number[]>;
let gateway: Gateway;

/** Says who it is and what it was sent. Its /stream never ends. */
function echo(service: string): Server {
  const server = createServer(({ url, headers }, response) => {
    response.write(JSON.stringify({ service, url, headers }));
    if (url !== "/stream") response.end();
  });
  new WebSocketServer({ server }).on("connection", (socket) => socket.send(service));
  return server;
}

async function ask(url: string, headers = {}): Promise<{ service: string; url: string; headers: IncomingHttpHeaders }> {
  return (await fetch(url, { headers })).json();
}

test.beforeEach(async () => {
  ports = {};
  for (const service of SERVICES) {
    const server = echo(service);
    await once(server.listen(0, "127.0.0.1"), "listening");
    servers.set(service, server);
    ports[service] = [(server.address() as AddressInfo).port];
  }
  gateway = await Gateway.start(ports);
});

test.afterEach(async () => {
  await gateway.stop();
  for (const server of servers.values()) server.close();
});

test("the gateway's routes are the front door's, and the Ingress sends everything to it", async () => {
  const listed = [...readSource("deploy/kubernetes/base/gateway/routes.conf").matchAll(/\^\/api\/v1\/\(?([\w|-]+)/g)];
  expect(listed.flatMap(([, names = ""]) => names.split("|").map((name) => `/api/v1/${name}`)).sort()).toEqual(
    ROUTES.map(({ prefix }) => prefix).sort(),
  );
  for (const { prefix, owner } of ROUTES) {
    for (const url of [prefix, `${prefix}/a%2Fb?c=%20`])
      expect(await ask(gateway.url + url)).toMatchObject({ service: owner, url });
    expect((await ask(`${gateway.url}${prefix}x`)).service).toBe("sync-service");
  }
  for (const overlay of OVERLAYS)
    expect(render(overlay).filter(({ kind }) => kind === "Ingress")).toMatchObject([
      { spec: { rules: [{ http: { paths: [{ path: "/", backend: { service: { name: "gateway" } } }] } }] } },
    ]);
});

test("health and metrics under /q stay private", async () => {
  for (const path of ["/q", "/q/metrics", "/q/ready", "//q/metrics", "/%71/metrics"])
    expect((await fetch(gateway.url + path)).status, path).toBe(404);
});

test("it keeps Host, stamps the arrival, and believes only an Ingress about the device", async () => {
  const before = Date.now();
  const { headers } = await ask(`${gateway.url}/api/v1/triggers`, FORGED);
  expect(headers).toMatchObject({
    host: new URL(gateway.url).host,
    "x-forwarded-for": "127.0.0.1",
    "x-forwarded-proto": "http",
  });
  expect(Number(headers["showboard-received-at"])).toBeGreaterThanOrEqual(before);
  expect(Number(headers["showboard-received-at"])).toBeLessThanOrEqual(Date.now());

  await gateway.stop();
  gateway = await Gateway.start(ports, "behind-ingress");
  expect((await ask(gateway.url, FORGED)).headers).toMatchObject({
    "x-forwarded-for": "127.0.0.9",
    "x-forwarded-proto": "https",
  });
});

test("it carries sockets and streams", async () => {
  const socket = new WebSocket(`${gateway.url.replace("http", "ws")}/api/v1/triggers/live`);
  expect(`${await once(socket, "message").then(([data]) => data)}`).toBe("trigger-service");
  socket.terminate();

  const stream = (await fetch(`${gateway.url}/stream`)).body?.getReader();
  expect(new TextDecoder().decode((await stream?.read())?.value)).toContain("sync-service");
  await stream?.cancel();
});

for (const service of SERVICES) {
  test(`/health names ${service} when it is down`, async () => {
    expect(await (await fetch(`${gateway.url}/health`)).json()).toEqual({ status: "ready", notReady: [] });
    servers.get(service)?.close();

    const health = await fetch(`${gateway.url}/health`);
    expect([health.status, await health.json()]).toMatchObject([503, { notReady: [service] }]);
    const refused = await fetch(gateway.url + (ROUTES.find(({ owner }) => owner === service)?.prefix ?? "/"));
    expect([refused.status, refused.headers.get("Content-Type"), await refused.json()]).toMatchObject([
      503,
      "application/problem+json",
      { code: "unavailable" },
    ]);
  });
}

test("a stranger's large body never reaches a service, and a device's does", async () => {
  const reached: (string | undefined)[] = [];
  for (const server of servers.values()) server.on("request", ({ url }) => reached.push(url));
  const post = async (path: string, size: number, headers = {}) => {
    const answer = await fetch(gateway.url + path, { method: "POST", body: "x".repeat(size), headers });
    return [answer.status, (await answer.json()).code];
  };

  expect(await post("/api/v1/pairings", 4097, { Authorization: "Bearer made.up" })).toEqual([413, "too-large"]);
  expect(await post("/sign-in", 4097)).toEqual([413, "too-large"]);
  expect(await post("/api/v1/objects/import", 20_000)).toEqual([401, "unauthenticated"]);
  expect(reached).toEqual([]);

  await post("/api/v1/pairings", 4096);
  await post("/api/v1/show-files", 20_000, { Cookie: "a=b; showboard_0123abcd=token" });
  await post("/api/v1/objects/import", 20_000, { Authorization: "Bearer token" });
  expect(reached).toEqual(["/api/v1/pairings", "/api/v1/show-files", "/api/v1/objects/import"]);
});

test("strangers are bounded in number and time, and shut out no device, other address or health check", async () => {
  const dawdlers = ["", "GET / HTTP/1.1\r\nHo"].map((text) => new RawCall(gateway.url, text));
  const crowd = Array.from({ length: 70 }, () => new RawCall(gateway.url, "GET /stream HTTP/1.1\r\nHost: a\r\n\r\n"));
  await expect
    .poll(() => crowd.map(({ status }) => status).sort())
    .toEqual([...Array(64).fill(200), ...Array(6).fill(429)]);
  expect(await (await fetch(gateway.url)).json()).toMatchObject({ code: "too-many-requests" });

  expect((await ask(gateway.url, { Cookie: "showboard_0123abcd=token" })).service).toBe("sync-service");
  expect((await fetch(`${gateway.url}/health`)).status).toBe(200);
  const neighbour = new RawCall(gateway.url, "GET / HTTP/1.1\r\nHost: a\r\n\r\n", "127.0.0.2");
  await expect.poll(() => neighbour.status).toBe(200);

  for (const call of [...crowd, neighbour]) call.hangUp();
  await expect.poll(() => dawdlers.map(({ closed }) => closed)).toEqual([true, true]);
});
