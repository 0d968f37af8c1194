import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type {
  Board,
  Changes,
  Console,
  HistoryEntry,
  Item,
  NewConsole,
  NewObject,
  Op,
  Problem,
  Rect,
  Show,
  ShowObject,
  ShowStatus,
  Tap,
  TapResult,
} from "./model";

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

const MOST_WAITS = 40;
const TAP_TRIES = 3;
const AFTER_A_STALL_MS = 500;

export interface NewDevice {
  id: string;
  token: string;
  pairingUrl: string;
  pairingCode: string;
  api: Api;
}

export class Answer {
  constructor(
    readonly status: number,
    readonly contentType: string,
    readonly text: string,
  ) {}

  get problem(): Problem | undefined {
    return this.contentType.startsWith("application/problem+json") ? JSON.parse(this.text) : undefined;
  }

  /** Such as "201" or "409 overlap". Only a problem+json answer has a code. */
  get outcome(): string {
    return this.problem ? `${this.status} ${this.problem.code}` : `${this.status}`;
  }
}

/** The REST API, with paths relative to /api/v1. Only `send` accepts a refusal; everything else throws on one. */
export class Api {
  constructor(
    readonly url: string,
    readonly token: string,
    readonly request: typeof fetch = fetch,
  ) {}

  /**
   * A busy machine may stall the server for a tap's whole second, and the server is then right to refuse it. Such a tap
   * has sent nothing, so it is made again, unless the test gave it an id or a time. Tests of a tap's age use `sendOnce`.
   */
  async send(method: Method, path: string, body?: unknown): Promise<Answer> {
    const mayRepeat = body instanceof Object && !("triggerId" in body || "sentAt" in body);
    for (let tries = 1; ; tries++) {
      const answer = await this.sendOnce(method, path, body);
      const wasLate = answer.status === 409 && answer.text.includes("The tap was over a second old");
      if (!wasLate || !mayRepeat || tries === TAP_TRIES) return answer;
      console.warn(`${method} ${path} was refused as late, on try ${tries}.`);
      await sleep(AFTER_A_STALL_MS);
    }
  }

  /** A string is sent as it is, anything else as JSON. */
  async sendOnce(method: Method, path: string, body?: unknown): Promise<Answer> {
    const headers: Record<string, string> = { Authorization: `Bearer ${this.token}` };
    if (body !== undefined) headers["Content-Type"] = "application/json";
    const response = await this.request(`${this.url}/api/v1${path}`, {
      method,
      headers,
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    return new Answer(response.status, response.headers.get("Content-Type") ?? "", await response.text());
  }

  async call<T>(method: Method, path: string, body?: unknown): Promise<T> {
    const answer = await this.send(method, path, body);
    if (answer.status >= 300) throw new Error(`${method} ${path} answered ${answer.status} ${answer.text}`);
    return answer.text ? JSON.parse(answer.text) : (undefined as T);
  }

  delete(path: string): Promise<void> {
    return this.call("DELETE", path);
  }

  shows(): Promise<Show[]> {
    return this.call("GET", "/shows");
  }

  createShow(name = `Show ${randomUUID().slice(0, 8)}`): Promise<Show> {
    return this.createInForce("/shows", { name });
  }

  objects(showId: string): Promise<ShowObject[]> {
    return this.call("GET", `/objects?showId=${showId}`);
  }

  createObject(showId: string, object: NewObject): Promise<ShowObject> {
    return this.createInForce("/objects", { showId, ...object });
  }

  boards(showId: string): Promise<Omit<Board, "items">[]> {
    return this.call("GET", `/boards?showId=${showId}`);
  }

  board(id: string): Promise<Board> {
    return this.call("GET", `/boards/${id}`);
  }

  createBoard(showId: string, name: string): Promise<Board> {
    return this.call("POST", "/boards", { showId, name });
  }

  edit(boardId: string, ops: Op[], editId: string = randomUUID()): Promise<{ version: number }> {
    return this.call("POST", `/boards/${boardId}/edits`, { editId, ops });
  }

  /** Adds one tile, 2 by 2 at the origin unless told otherwise. */
  async place(boardId: string, objectId: string, where: Partial<Rect> = {}): Promise<Item> {
    const item = { id: randomUUID(), objectId, x: 0, y: 0, width: 2, height: 2, ...where };
    await this.edit(boardId, [{ op: "add", ...item }]);
    return item;
  }

  consoles(showId: string): Promise<Console[]> {
    return this.call("GET", `/consoles?showId=${showId}`);
  }

  createConsole(showId: string, settings: NewConsole): Promise<Console> {
    return this.call("POST", "/consoles", { showId, ...settings });
  }

  tap(tap: Tap): Promise<TapResult> {
    return this.call("POST", "/triggers", tap);
  }

  async addDevice(device: { role: string; showId?: string; boardIds?: string[]; name?: string }): Promise<NewDevice> {
    const added = await this.call<NewDevice>("POST", "/devices", { name: `Device ${randomUUID()}`, ...device });
    return { ...added, api: new Api(this.url, added.token, this.request) };
  }

  history(showId: string, query = ""): Promise<HistoryEntry[]> {
    return this.call("GET", `/triggers?showId=${showId}${query}`);
  }

  status(showId: string): Promise<ShowStatus> {
    return this.call("GET", `/consoles/status?showId=${showId}`);
  }

  sync(showId: string): Promise<Changes> {
    return this.call("GET", `/sync/shows/${showId}`);
  }

  /** On a cold or busy machine a write may outlast its wait. An empty change then waits again, as the API says. */
  private async createInForce<T extends { id: string }>(path: string, body: object): Promise<T> {
    let made = await this.call<T & { inForce?: false }>("POST", path, body);
    for (let tries = 0; made.inForce === false && tries < MOST_WAITS; tries++) {
      made = await this.call("PATCH", `${path}/${made.id}`, {});
    }
    return made;
  }

  /** Everything that the owning services hold of a show. */
  async snapshot(showId: string): Promise<{ show: Show; objects: ShowObject[]; boards: Board[]; consoles: Console[] }> {
    return {
      show: await this.call("GET", `/shows/${showId}`),
      objects: await this.objects(showId),
      boards: await Promise.all((await this.boards(showId)).map((board) => this.board(board.id))),
      consoles: await this.consoles(showId),
    };
  }
}
