import { randomInt } from "node:crypto";
import { createSocket } from "node:dgram";
import { createServer, type Server } from "node:net";

// A port that has been handed out may not be in use yet.
const handedOut = new Set<number>();

/** Listens on a loopback port that neither a launcher nor an outgoing connection would choose. */
export async function occupyPort(): Promise<{ port: number; release: () => Promise<void> }> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = randomInt(30_000, 32_768);
    if (handedOut.has(port) || !(await isFreeForUdp(port))) continue;
    handedOut.add(port);
    const server = await listen(port);
    if (server) return { port, release: () => new Promise((done) => server.close(() => done())) };
  }
  throw new Error("There is no free port.");
}

export async function freePort(): Promise<number> {
  const { port, release } = await occupyPort();
  await release();
  return port;
}

function isFreeForUdp(port: number): Promise<boolean> {
  const socket = createSocket("udp4");
  return new Promise((resolve) => {
    const close = (free: boolean) => socket.close(() => resolve(free));
    socket.once("error", () => close(false)).bind(port, "127.0.0.1", () => close(true));
  });
}

function listen(port: number): Promise<Server | undefined> {
  return new Promise((resolve) => {
    const server = createServer();
    server.once("error", () => resolve(undefined)).listen(port, "127.0.0.1", () => resolve(server));
  });
}
