import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import type { Tablet } from "../../browser/support/tablet";
import type { Api } from "../../support/api";
import type { Desk } from "../../support/desk";
import type { Board, ShowObject } from "../../support/model";

const NAME = "Entrée";
const GO = "/hog/playback/go/0/15 f 1.000000";

/** A small show with a paired wall panel. It uses only what the first release could do. */
export class Stage {
  private constructor(
    readonly api: Api,
    readonly board: Board,
    readonly list: ShowObject,
    readonly panel: Tablet,
    private readonly desk: Desk,
  ) {}

  static async build(api: Api, desk: Desk, openTablet: (link: string) => Promise<Tablet>): Promise<Stage> {
    const show = await api.createShow();
    // The first release answered a write before the other services knew of it.
    await untilAccepted(() => api.createConsole(show.id, desk.settings));
    const list = await api.createObject(show.id, { type: "list", number: 15, name: NAME, color: "green" });
    const board = await untilAccepted(() => api.createBoard(show.id, "Stage"));
    await untilAccepted(() => api.place(board.id, list.id));
    const device = await api.addDevice({ role: "operator", showId: show.id, boardIds: [board.id] });
    await untilAccepted(() => device.api.tap({ objectId: list.id }));
    expect(await desk.take(1)).toEqual([GO]);

    const panel = await openTablet(device.pairingUrl);
    await panel.arrivesAtItsShow();
    await panel.openBoard(board, api.url);
    const stage = new Stage(api, board, list, panel, desk);
    await stage.expectPanelFires();
    return stage;
  }

  get tile(): ReturnType<Tablet["tile"]> {
    return this.panel.tile(NAME);
  }

  /** One touch, which must reach the console once. */
  async expectPanelFires(): Promise<void> {
    await expect(this.tile).toBeVisible();
    await expect(this.panel.connection).toHaveAttribute("aria-busy", "false");
    await expect(this.panel.connection).toHaveText(/^$|taps still work/);
    await this.panel.tapTile(NAME);
    expect(await this.desk.take(1)).toEqual([GO]);
  }

  async expectReloadedPanelFires(): Promise<void> {
    expect((await this.panel.page.reload())?.status(), "the client loads").toBe(200);
    await this.expectPanelFires();
  }

  /** All that is stored of the show. */
  async records() {
    const { showId } = this.board;
    const devices = await this.api.call<{ id: string; showId?: string }[]>("GET", "/devices");
    return {
      ...(await this.api.snapshot(showId)),
      taps: (await this.api.history(showId)).map(({ triggerId, outcome }) => ({ triggerId, outcome })),
      devices: devices.filter((device) => device.showId === showId).map(({ id }) => id),
    };
  }

  /** Shows that writes are taken, and travel to a device. */
  async expectEditReachesPanel(): Promise<void> {
    const { showId, id } = this.board;
    const number = (await this.api.objects(showId)).length;
    const scene = await this.api.createObject(showId, { type: "scene", number, name: `Added ${number}` });
    await this.api.place(id, scene.id, { x: number * 2 });
    await expect(this.panel.tile(`Added ${number}`)).toBeVisible();
  }

  /** After a failure there may be nothing to answer. */
  async strike(): Promise<void> {
    await this.api.send("DELETE", `/shows/${this.board.showId}`).catch(() => undefined);
  }
}

/** Repeats a request while it is refused for naming something that its service has yet to hear of. */
async function untilAccepted<T>(request: () => Promise<T>): Promise<T> {
  for (const deadline = Date.now() + 60_000; ; await sleep(200)) {
    try {
      return await request();
    } catch (refusal) {
      if (Date.now() > deadline || !/answered (403|422)/.test(`${refusal}`)) throw refusal;
    }
  }
}
