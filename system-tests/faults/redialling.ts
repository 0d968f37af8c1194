import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";
import type { Api } from "../support/api";

const REDIAL_MS = 300;

/** A socket of the API that comes back whenever it is lost. */
export class Redialling<Frame> {
  private socket: WebSocket;
  private closed = false;

  constructor(
    private readonly api: Api,
    private readonly path: () => string,
    private readonly onFrame: (frame: Frame) => void,
    private readonly onLost: () => void = () => undefined,
  ) {
    this.socket = this.dial();
  }

  send(frame: object): void {
    this.socket.send(JSON.stringify(frame));
  }

  /** As a device does that loses its Wi-Fi for a moment. */
  drop(): void {
    this.socket.terminate();
  }

  close(): void {
    this.closed = true;
    this.drop();
  }

  private dial(): WebSocket {
    const { url, token } = this.api;
    return new WebSocket(`${url.replace("http", "ws")}/api/v1${this.path()}`, {
      headers: { Authorization: `Bearer ${token}` },
    })
      .on("message", (data) => this.onFrame(JSON.parse(`${data}`)))
      .on("error", () => undefined)
      .on("close", async () => {
        this.onLost();
        await sleep(REDIAL_MS);
        if (!this.closed) this.socket = this.dial();
      });
  }
}
