import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { venueUrl } from "../../support/chromium";
import { hostAndPort } from "../../support/network";

/** A TCP relay on loopback between one browser and the front door, which a test can cut or freeze. */
export class Wifi {
  private readonly sockets = new Set<Socket>();
  private state: "up" | "cut" | "frozen" = "up";
  private readonly server = createServer((browser) => this.relay(browser));

  private constructor(private readonly frontDoor: string) {}

  static async to(url: string): Promise<Wifi> {
    const wifi = new Wifi(url);
    await once(wifi.server.listen(0, "127.0.0.1"), "listening");
    return wifi;
  }

  get origin(): string {
    return venueUrl(`http://127.0.0.1:${(this.server.address() as AddressInfo).port}`);
  }

  /** Closes every connection and refuses new ones. */
  cut(): void {
    this.state = "cut";
    for (const socket of this.sockets) socket.destroy();
  }

  /** Leaves every connection open but holds its bytes back, to deliver them late. */
  freeze(): void {
    this.state = "frozen";
    for (const socket of this.sockets) socket.pause();
  }

  restore(): void {
    this.state = "up";
    for (const socket of this.sockets) socket.resume();
  }

  close(): void {
    this.cut();
    this.server.close();
  }

  private relay(browser: Socket): void {
    if (this.state === "cut") {
      browser.destroy();
      return;
    }
    const frontDoor = connect(hostAndPort(this.frontDoor));
    this.forward(browser, frontDoor);
    this.forward(frontDoor, browser);
  }

  private forward(from: Socket, to: Socket): void {
    this.sockets.add(from);
    from.on("data", (bytes) => to.write(bytes));
    from.on("error", () => to.destroy());
    from.on("close", () => {
      this.sockets.delete(from);
      to.end();
    });
    if (this.state === "frozen") from.pause();
  }
}
