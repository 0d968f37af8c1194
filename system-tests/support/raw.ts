import { connect, type Socket } from "node:net";
import { hostAndPort } from "./network";

/** A connection that sends its text as it is, finished or not, and keeps whatever comes back. */
export class RawCall {
  received = "";
  closed = false;
  private readonly socket: Socket;

  constructor(url: string, text: string | Buffer, from?: string) {
    this.socket = connect({ ...hostAndPort(url), localAddress: from });
    this.socket
      .on("data", (data) => {
        this.received += data;
      })
      .on("close", () => {
        this.closed = true;
      })
      // A reset is one of the ways to be closed.
      .on("error", () => {})
      .write(text);
  }

  get status(): number | undefined {
    return this.received ? Number(this.received.split(" ", 2)[1]) : undefined;
  }

  hangUp(): void {
    this.socket.destroy();
  }
}

/** The head of a POST that announces a body of this length. */
export function postHead(path: string, length: number, headers = ""): string {
  return `POST ${path} HTTP/1.1\r\nHost: showboard.test\r\nContent-Length: ${length}\r\n${headers}\r\n`;
}
