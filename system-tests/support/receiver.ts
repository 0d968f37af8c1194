import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { CONSOLE_HOST } from "./network";
import { freePort } from "./ports";

export interface Post {
  path: string;
  at: number;
  headers: IncomingHttpHeaders;
  body: string;
}

/** A webhook's receiving end, which keeps its port while it is down. */
export class Receiver {
  readonly posts: Post[] = [];
  respond: (response: ServerResponse) => void = (response) => response.writeHead(204).end();
  private readonly server = createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    this.posts.push({ path: request.url ?? "", at: Date.now(), headers: request.headers, body });
    this.respond(response);
  });

  private constructor(private readonly port: number) {}

  static async open(): Promise<Receiver> {
    const receiver = new Receiver(await freePort());
    await receiver.up();
    return receiver;
  }

  get url(): string {
    return `http://${CONSOLE_HOST}:${this.port}/hook`;
  }

  get ids(): string[] {
    return this.posts.map(({ headers }) => `${headers["webhook-id"]}`);
  }

  async up(): Promise<void> {
    await once(this.server.listen(this.port, CONSOLE_HOST), "listening");
  }

  down(): void {
    this.server.close();
    this.server.closeAllConnections();
  }
}
