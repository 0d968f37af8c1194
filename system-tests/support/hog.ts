import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import osc, { type Packet } from "osc";
import slip from "slip";
import type { NewConsole, Transport } from "./model";
import { CONSOLE_HOST, FEEDBACK_HOST, feedbackPort } from "./network";
import { freePort } from "./ports";

/** A console on any transport that can also talk back, played by the npm packages `osc` and `slip`. */
export class Hog {
  /** Everything that has arrived, in the form that `oscdump` prints. */
  readonly heard: string[] = [];
  private readonly peers = new Set<Socket>();
  private stop: () => void = () => undefined;
  private heartbeat: NodeJS.Timeout | undefined;

  private constructor(
    readonly transport: Transport,
    readonly port: number,
    readonly listenPort: number,
  ) {}

  static async open(transport: Transport = "udp"): Promise<Hog> {
    const hog = new Hog(transport, await freePort(), await feedbackPort());
    await hog.boot();
    return hog;
  }

  get settings(): NewConsole {
    const { transport, port, listenPort } = this;
    return { name: "Hog", host: CONSOLE_HOST, port, transport, ...(transport === "udp" && { listenPort }) };
  }

  async boot(): Promise<void> {
    const socket =
      this.transport === "udp"
        ? createSocket({ type: "udp4", recvBufferSize: 1 << 21 })
            .on("message", (packet) => this.hear(packet))
            .bind(this.port, CONSOLE_HOST)
        : createServer((peer) => this.serve(peer)).listen(this.port, CONSOLE_HOST);
    await once(socket, "listening");
    this.stop = () => socket.close();
  }

  /** Waits for at least `count` messages, then returns all that have arrived since the last call. */
  async take(count = 0): Promise<string[]> {
    for (const deadline = Date.now() + 30_000; this.heard.length < count && Date.now() < deadline; ) await sleep(2);
    return this.heard.splice(0);
  }

  async say(packet: Packet | string, from = CONSOLE_HOST): Promise<void> {
    const whole = typeof packet === "string" ? { address: packet, args: [{ type: "f", value: 1 }] } : packet;
    const bytes = osc.writePacket(whole, { metadata: true });
    if (this.transport === "udp") {
      const socket = createSocket("udp4").bind(0, from);
      await new Promise((sent) => socket.send(bytes, this.listenPort, FEEDBACK_HOST, sent));
      socket.close();
    }
    const length = Buffer.alloc(4);
    length.writeInt32BE(bytes.length);
    for (const peer of this.peers)
      peer.write(this.transport === "tcp-slip" ? slip.encode(bytes) : Buffer.concat([length, bytes]));
  }

  beat(on = true): void {
    clearInterval(this.heartbeat);
    if (on)
      this.heartbeat = setInterval(
        () => this.say({ address: "/hog/system/time", args: [{ type: "s", value: "20:00" }] }),
        300,
      );
  }

  close(): void {
    this.beat(false);
    for (const peer of this.peers) peer.destroy();
    this.stop();
    this.stop = () => undefined;
  }

  private serve(peer: Socket): void {
    const slipped = new slip.Decoder({ onMessage: (packet) => this.hear(packet) });
    let rest = Buffer.alloc(0);
    this.peers.add(peer);
    peer.on("close", () => this.peers.delete(peer)).on("error", () => undefined);
    peer.on("data", (bytes: Buffer) => {
      if (this.transport === "tcp-slip") return slipped.decode(bytes);
      for (
        rest = Buffer.concat([rest, bytes]);
        rest.length >= 4 && rest.length >= 4 + rest.readInt32BE();
        rest = rest.subarray(4 + rest.readInt32BE())
      ) {
        this.hear(rest.subarray(4, 4 + rest.readInt32BE()));
      }
    });
  }

  private hear(packet: Uint8Array): void {
    const { address, args } = osc.readMessage(new Uint8Array(packet), { metadata: true, unpackSingleArgs: false });
    const values = args.map(({ type, value }) => (type === "f" ? Number(value).toFixed(6) : JSON.stringify(value)));
    this.heard.push([address, args.map(({ type }) => type).join(""), ...values].join(" ").trim());
  }
}
