import type { Socket } from "node:dgram";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import osc from "osc";
import { CONSOLE_HOST } from "../../support/network";
import type { Heard } from "./rig-diary";

const MARK_MS = 25;
const MARK = "mark ";

/**
 * A desk's socket. It keeps sending itself the time: loopback keeps order, so a message came after the last such mark
 * that was read before it, however far behind the reading is.
 */
export class Listener {
  readonly heard: Heard[] = [];
  readonly port: number;
  onHeard: (heard: Heard) => void = (heard) => this.heard.push(heard);
  private readonly marking = setInterval(() => this.mark(), MARK_MS);
  private waiting: { since: number; resume: () => void }[] = [];
  private readUpTo = 0;
  private closed = false;

  private constructor(private readonly socket: Socket) {
    this.port = socket.address().port;
    socket.on("message", (packet) => this.read(packet));
  }

  static async open(): Promise<Listener> {
    const socket = createSocket({ type: "udp4", recvBufferSize: 1 << 21 }).bind(0, CONSOLE_HOST);
    await once(socket, "listening");
    return new Listener(socket);
  }

  /** Resolves once all that has come so far is in `heard`. */
  catchUp(): Promise<void> {
    return new Promise((resume) => {
      this.waiting.push({ since: performance.now(), resume });
      this.mark();
    });
  }

  close(): void {
    this.closed = true;
    clearInterval(this.marking);
    this.socket.close();
  }

  private mark(): void {
    if (!this.closed) this.socket.send(`${MARK}${performance.now()}`, this.port, CONSOLE_HOST);
  }

  private read(packet: Buffer): void {
    if (packet.toString("ascii", 0, MARK.length) === MARK) {
      this.readUpTo = Number(packet.toString("ascii", MARK.length));
      for (const { since, resume } of this.waiting) if (since <= this.readUpTo) resume();
      this.waiting = this.waiting.filter(({ since }) => since > this.readUpTo);
      return;
    }
    const { address, args } = osc.readMessage(new Uint8Array(packet), { metadata: true, unpackSingleArgs: false });
    const message = [address, ...args.map(({ value }) => value)].join(" ");
    this.onHeard({ message, after: this.readUpTo, before: performance.now() });
  }
}
