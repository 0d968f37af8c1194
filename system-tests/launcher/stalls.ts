import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Api } from "../support/api";
import type { Installation, Part } from "../support/installation";
import { expect } from "../support/test";

/** Well over a tap's life. */
export const STALL_MS = 1500;

/** Runs `meanwhile` with a part stopped, and then lets the part go on. */
export async function whileFrozen<T>(installation: Installation, part: Part, meanwhile: () => Promise<T>): Promise<T> {
  const { pid } = installation.status.processes[part];
  const threadStates = () => execFileSync("ps", ["-L", "-o", "state=", "-p", `${pid}`], { encoding: "utf8" });
  process.kill(pid, "SIGSTOP");
  try {
    await expect.poll(threadStates, { intervals: [5] }).toMatch(/^[T\s]+$/);
    return await meanwhile();
  } finally {
    process.kill(pid, "SIGCONT");
  }
}

/** trigger-service's own port, with no front door to stamp a request. */
export function behindTheDoor(installation: Installation): Api {
  const { pid } = installation.status.processes["trigger-service"];
  const port = /QUARKUS_HTTP_PORT=(\d+)/.exec(readFileSync(`/proc/${pid}/environ`, "utf8"))?.[1];
  return new Api(`http://127.0.0.1:${port}`, installation.token);
}

/** Posts a tap whose last byte comes a stall after the rest, and gives the answer's status line. */
export async function trickle(api: Api, tap: object): Promise<string> {
  const body = JSON.stringify(tap);
  const socket = startPost(api, [`Content-Length: ${body.length}`, "Expect: 100-continue"]);
  // Once the head has been answered it has been read, however slow the machine.
  await once(socket, "data");
  socket.write(body.slice(0, -1));
  await sleep(STALL_MS);
  socket.write(body.slice(-1));
  return statusLine(socket);
}

export function postStamped(api: Api, tap: object, receivedAt: number): Promise<string> {
  const body = JSON.stringify(tap);
  const headers = [`Content-Length: ${body.length}`, `Showboard-Received-At: ${receivedAt}`];
  const socket = startPost(api, headers);
  socket.write(body);
  return statusLine(socket);
}

function startPost(api: Api, headers: string[]): Socket {
  const { host, hostname, port } = new URL(api.url);
  const socket = connect(Number(port), hostname);
  const head = ["POST /api/v1/triggers HTTP/1.1", `Host: ${host}`, `Authorization: Bearer ${api.token}`, ...headers];
  socket.write(`${head.join("\r\n")}\r\n\r\n`);
  return socket;
}

async function statusLine(socket: Socket): Promise<string> {
  const [answer] = await once(socket, "data");
  socket.destroy();
  return `${answer}`.slice(0, "HTTP/1.1 200".length);
}
