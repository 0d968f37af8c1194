import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, CDPSession, Page } from "@playwright/test";
import { Fingers } from "../browser/support/fingers";
import { gridPoint, SCREEN, Tablet } from "../browser/support/tablet";
import type { Api } from "../support/api";
import { venueUrl } from "../support/chromium";
import type { Op } from "../support/model";
import type { Random } from "../support/random";
import type { RecordedTap } from "./diary";
import type { Venue } from "./venue";

const COLUMNS = 10;
const STALL_PATH = "/stall";

/** The real client in Chromium, under a finger that goes on tapping while the page's thread is blocked. */
export class StallingPage {
  /** By object: its latest touch. */
  private readonly touches = new Map<string, RecordedTap>();
  private readonly asked = new Map<string, RecordedTap>();
  /** The wall clock, in which the browser is told a touch's time, minus `performance.now()`. */
  private readonly epoch = Date.now() - performance.now();
  private turn = 0;

  private constructor(
    private readonly page: Page,
    private readonly devtools: CDPSession,
    private readonly venue: Venue,
    private readonly random: Random,
  ) {
    page.on("pageerror", (error) => venue.diary.surprises.push(`the page threw ${error}`));
    page.on("websocket", (socket) => {
      if (!socket.url().includes("/triggers/live")) return;
      socket.on("framesent", ({ payload }) => this.noteSent(JSON.parse(`${payload}`)));
      socket.on("framereceived", ({ payload }) => this.noteReceived(JSON.parse(`${payload}`)));
    });
  }

  static async open(browser: Browser, api: Api, venue: Venue, random: Random): Promise<StallingPage> {
    const board = await api.createBoard(venue.showId, "Touched");
    const ops = venue.touchedLists.map(
      ({ id }, index): Op => ({ op: "add", id: randomUUID(), objectId: id, ...cornerOf(index), width: 2, height: 2 }),
    );
    const editId = randomUUID();
    const { version } = await api.edit(board.id, ops, editId);
    venue.diary.edits.push({ editId, boardId: board.id, ops, versions: [version] });
    const { pairingCode } = await api.addDevice({ role: "operator", showId: venue.showId, boardIds: [board.id] });

    const page = await browser.newPage({ viewport: SCREEN, hasTouch: true, isMobile: true, reducedMotion: "reduce" });
    const devtools = await page.context().newCDPSession(page);
    const stalling = new StallingPage(page, devtools, venue, random);
    const tablet = new Tablet(page, await Fingers.on(page));
    await page.goto(`${venueUrl(api.url)}/pair?code=${pairingCode}`);
    await tablet.arrivesAtItsShow();
    await tablet.openBoard(board, venueUrl(api.url));
    await tablet.seesTile(`${venue.touchedLists[0]?.name}`, { ...cornerOf(0), width: 2, height: 2 });
    await devtools.send("Fetch.enable", { patterns: [{ urlPattern: `*${STALL_PATH}` }] });
    return stalling;
  }

  /** A stall follows only a tap that was sent, so that a page which is cut off does not pass for a careful one. */
  async act(): Promise<void> {
    const { tap, handled } = this.touch();
    await handled;
    await sleep(300);
    if (tap.answers.includes("sent") && this.random.between(1, 2) === 1) await this.stall();
  }

  close(): Promise<void> {
    return this.page.close();
  }

  /** A synchronous request that is kept waiting blocks the thread as a long task would, but leaves the cores free. */
  private async stall(): Promise<void> {
    const paused = new Promise<{ requestId: string }>((resolve) => this.devtools.once("Fetch.requestPaused", resolve));
    const blocked = this.page.evaluate((path) => {
      const request = new XMLHttpRequest();
      request.open("GET", path, false);
      request.send();
    }, STALL_PATH);
    const { requestId } = await Promise.race([paused, blocked.then(() => paused)]);
    const length = this.random.between(1200, 3000);
    const early = this.touch();
    // The second may be young enough to fire.
    const lastMs = this.random.between(100, 1200);
    await sleep(length - lastMs);
    const late = this.touch();
    await sleep(lastMs);
    for (const { tap } of [early, late]) tap.touch = { blockedMs: performance.now() - Number(tap.askedAt[0]) };
    await this.devtools.send("Fetch.fulfillRequest", { requestId, responseCode: 204 });
    await Promise.all([blocked, early.handled, late.handled]);
  }

  /** Goes round the tiles, so that a packet tells its touch. The events carry their own time, as a real screen's do. */
  private touch(): { tap: RecordedTap; handled: Promise<unknown> } {
    const index = this.turn++ % this.venue.touchedLists.length;
    const list = this.venue.touchedLists[index];
    const { x, y } = cornerOf(index);
    const now = performance.now();
    const address = `/hog/playback/go/0/${list?.number}`;
    const tap = { triggerId: `touch ${this.turn}`, address, askedAt: [now], answers: [], touch: { blockedMs: 0 } };
    this.venue.diary.taps.push(tap);
    this.touches.set(`${list?.id}`, tap);
    const timestamp = (this.epoch + now) / 1000;
    const handled = Promise.all([
      this.devtools.send("Input.dispatchTouchEvent", {
        type: "touchStart",
        touchPoints: [gridPoint(x + 1, y + 1)],
        timestamp,
      }),
      this.devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp }),
    ]);
    // The page may be closed before this is awaited.
    handled.catch(() => undefined);
    return { tap, handled };
  }

  /** The page chooses the id by which the history and the events know a touch. */
  private noteSent({ triggerId, objectId = "" }: { triggerId?: string; objectId?: string }): void {
    const tap = this.touches.get(objectId);
    if (!tap || !triggerId) return;
    tap.triggerId = triggerId;
    this.asked.set(triggerId, tap);
  }

  private noteReceived(frame: { type: string; triggerId: string; outcome: string; code?: string }): void {
    if (frame.type === "result") this.asked.get(frame.triggerId)?.answers.push(frame.code ?? frame.outcome);
  }
}

function cornerOf(index: number): { x: number; y: number } {
  return { x: (index % COLUMNS) * 2 - COLUMNS, y: Math.floor(index / COLUMNS) * 2 - 4 };
}
