import { Hog } from "../../support/hog";
import type { Transport } from "../../support/model";

/** The far ends of a show's consoles, by the console's name. */
export class Desks {
  private readonly hogs = new Map<string, Hog>();

  static async open(transports: Record<string, Transport>): Promise<Desks> {
    const desks = new Desks();
    for (const [name, transport] of Object.entries(transports)) await desks.add(name, transport);
    return desks;
  }

  get ports(): Record<string, number> {
    return Object.fromEntries(
      [...this.hogs].flatMap(([name, { port, listenPort }]) => [
        [name, port],
        [`${name}, feedback`, listenPort],
      ]),
    );
  }

  named(name: string): Hog {
    const hog = this.hogs.get(name);
    if (!hog) throw new Error(`There is no desk named ${name}.`);
    return hog;
  }

  /** Each message that has arrived since the last call, with its desk's name. */
  take(): [string, string][] {
    return [...this.hogs].flatMap(([name, { heard }]) => heard.splice(0).map((one): [string, string] => [name, one]));
  }

  close(): void {
    for (const hog of this.hogs.values()) hog.close();
  }

  /** A port that is free for TCP may be taken for UDP, or be meant for another desk's feedback. */
  private async add(name: string, transport: Transport): Promise<void> {
    while (!this.hogs.has(name)) {
      const hog = await Hog.open(transport).catch((failure: NodeJS.ErrnoException) => {
        if (failure.code !== "EADDRINUSE") throw failure;
      });
      if (!hog) continue;
      const ports = [...Object.values(this.ports), hog.port, hog.listenPort];
      if (new Set(ports).size === ports.length) this.hogs.set(name, hog);
      else hog.close();
    }
  }
}
