import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import type { Platform } from "../platforms/platform";

/** A loopback port that leads to Kafka, which no platform publishes. Each connection is a command in its container. */
export class KafkaTunnel {
  private readonly clients = new Set<Socket>();
  private readonly server = createServer((client) => this.relay(client));

  private constructor(private readonly platform: Platform) {}

  static async open(platform: Platform): Promise<KafkaTunnel> {
    const tunnel = new KafkaTunnel(platform);
    await once(tunnel.server.listen(0, "127.0.0.1"), "listening");
    return tunnel;
  }

  get address(): string {
    return `127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.server.close();
    for (const client of this.clients) client.destroy();
  }

  private relay(client: Socket): void {
    const script = `exec 3<>/dev/tcp/127.0.0.1/${this.platform.kafkaPort} || exit; cat <&3 & cat <&0 >&3 & wait -n; kill $(jobs -p)`;
    const { words, ...options } = this.platform.inside("kafka", "bash", "-c", script);
    const [program, ...args] = words;
    const child = spawn(program, args, { ...options, stdio: ["pipe", "pipe", "ignore"] });
    for (const end of [client, child, child.stdin]) end.on("error", () => client.destroy());
    this.clients.add(client);
    client.on("close", () => {
      this.clients.delete(client);
      child.stdin.end();
      child.stdout.resume();
    });
    client.pipe(child.stdin);
    child.stdout.pipe(client);
  }
}
