// What a runaway script or a broken tablet does to its own installation. Each is bounded in count.

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";
import type { Api } from "./api";
import type { Op } from "./model";

/** Gives the open socket, or the status and body of its refusal. */
export function dial(api: Api, path: string): Promise<WebSocket | string> {
  const socket = new WebSocket(`${api.url.replace("http", "ws")}/api/v1${path}`, {
    headers: { Authorization: `Bearer ${api.token}` },
    maxPayload: 2 ** 30,
  });
  return new Promise((resolve) => {
    socket.once("open", () => resolve(socket)).on("error", (error) => resolve(error.message));
    socket.once("unexpected-response", async (request, response) => {
      resolve(`${response.statusCode} ${(await response.toArray()).join("")}`);
      request.destroy();
    });
  });
}

export async function opened(api: Api, path: string): Promise<WebSocket> {
  const socket = await dial(api, path);
  if (typeof socket === "string") throw new Error(`${path} was refused: ${socket}`);
  return socket;
}

/** Opens sockets one after another, and stops at the first refusal. */
export async function hoard(api: Api, path: string, most: number): Promise<{ sockets: WebSocket[]; refusal?: string }> {
  const sockets: WebSocket[] = [];
  while (sockets.length < most) {
    const socket = await dial(api, path);
    if (typeof socket === "string") return { sockets, refusal: socket };
    sockets.push(socket);
  }
  return { sockets };
}

/** A request written by hand, which may stop partway. `answer` is the start of whatever comes back. */
export class RawRequest {
  answer = "";
  readonly socket: Socket;

  constructor(api: Api, line: string, body?: { declared: number; sent: Buffer }) {
    const { hostname, host, port } = new URL(api.url);
    const head = [`${line} HTTP/1.1`, `Host: ${host}`];
    if (api.token) head.push(`Authorization: Bearer ${api.token}`);
    if (body) head.push(`Content-Length: ${body.declared}`);
    this.socket = connect(Number(port), hostname).on("error", () => undefined);
    this.socket.on("data", (bytes) => {
      if (this.answer.length < 4000) this.answer += bytes.subarray(0, 4000);
    });
    this.socket.write(`${head.join("\r\n")}\r\n\r\n`);
    if (body) this.socket.write(body.sent);
  }

  close(): void {
    this.socket.destroy();
  }
}

/** Sends taps that are long past, 480 a second, and counts the answers by their code. */
export async function floodExpiredTaps(api: Api, objectId: string, seconds: number): Promise<Record<string, number>> {
  const socket = await opened(api, "/triggers/live");
  const answers: Record<string, number> = {};
  let unanswered = 0;
  socket.on("message", (data) => {
    const { type, code = "sent" } = JSON.parse(`${data}`);
    if (type !== "result") return;
    answers[code] = (answers[code] ?? 0) + 1;
    unanswered--;
  });
  const began = performance.now();
  for (let tenth = 1; tenth <= seconds * 10; tenth++) {
    for (let tap = 0; tap < 48; tap++, unanswered++)
      socket.send(JSON.stringify({ type: "trigger", triggerId: randomUUID(), objectId, sentAt: 1 }));
    await sleep(Math.max(0, began + tenth * 100 - performance.now()));
  }
  while (unanswered > 0 && socket.readyState === WebSocket.OPEN) await sleep(20);
  socket.terminate();
  return answers;
}

/** Watches so many shows that do not exist and then one that does, and resolves with that one's status. */
export async function floodWatches(api: Api, count: number, lastShowId: string): Promise<WebSocket> {
  const socket = await opened(api, "/triggers/live");
  const told = new Promise((resolve) =>
    socket.on("message", (data) => `${data}`.includes(lastShowId) && resolve(data)),
  );
  for (let frame = 1; frame <= count; frame++) {
    socket.send(`{"type":"watch","showId":"${randomUUID()}"}`);
    if (frame % 1000 === 0) await sleep(0);
  }
  socket.send(JSON.stringify({ type: "watch", showId: lastShowId }));
  await Promise.race([told, once(socket, "close")]);
  return socket;
}

/** Adds tiles of one unit in rows of a hundred, from the tile numbered `first`. */
export function addTiles(objectId: string, count: number, first = 0): Op[] {
  return Array.from({ length: count }, (_, i) => ({
    op: "add",
    id: randomUUID(),
    objectId,
    x: (first + i) % 100,
    y: Math.floor((first + i) / 100),
    width: 1,
    height: 1,
  }));
}
