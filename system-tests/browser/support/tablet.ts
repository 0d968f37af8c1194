import { expect, type Locator, type Page } from "@playwright/test";
import type { Board, Rect } from "../../support/model";
import type { Fingers, Point } from "./fingers";

export const SCREEN = { width: 1180, height: 820 };
const UNIT = 44;

/** Where a grid point is while the board is centred on the origin at zoom 1. */
export function gridPoint(x: number, y: number): Point {
  return { x: SCREEN.width / 2 + x * UNIT, y: SCREEN.height / 2 + y * UNIT };
}

/** A person's view of the client: things are found by role and name, and operated by touch. */
export class Tablet {
  constructor(
    readonly page: Page,
    readonly fingers: Fingers,
  ) {}

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(label: string): Locator {
    return this.page.getByRole("dialog").getByLabel(label, { exact: true });
  }

  tab(name: string): Locator {
    return this.page.getByRole("navigation").getByRole("link", { name });
  }

  row(list: string, text: string): Locator {
    return this.page.getByRole("list", { name: list }).getByRole("listitem").filter({ hasText: text });
  }

  get tiles(): Locator {
    return this.page.getByRole("group", { name: "Tiles" }).getByRole("button");
  }

  tile(name: string): Locator {
    return this.page.getByRole("group", { name: "Tiles" }).getByRole("button", { name, exact: true });
  }

  get picker(): Locator {
    return this.page.getByRole("dialog", { name: "Choose an object" });
  }

  get alert(): Locator {
    return this.page.getByRole("alert");
  }

  /** Empty while all is well. */
  get connection(): Locator {
    return this.page.getByRole("status", { name: "Connection" });
  }

  /** Taps a dialog's button and waits for the dialog to close. */
  async submit(name: string): Promise<void> {
    await this.button(name).tap();
    await expect(this.page.locator("dialog")).toHaveCount(0);
  }

  /** Opens a board by its link, centred on the origin, and waits until it can fire. */
  /** A device that is restricted to one show goes there by itself, which would undo an address given in that instant. */
  async arrivesAtItsShow(): Promise<void> {
    await this.page.waitForURL(/#\/shows\/./);
  }

  async openBoard({ id, showId }: Board, origin = ""): Promise<void> {
    await this.page.goto(`${origin}/#/shows/${showId}/boards/${id}`);
    await this.button("Back to origin").tap();
    await this.connected();
  }

  async connected(): Promise<void> {
    await expect(this.connection).toHaveAttribute("aria-busy", "false");
    await expect(this.connection).toBeEmpty();
  }

  /** In Edit mode, drags out a rectangle of cells and waits for the picker. */
  async draw({ x, y, width, height }: Rect): Promise<void> {
    // A little outside the corners, since exactly one cell may round to just under the minimum.
    await this.fingers.drag([gridPoint(x - 0.1, y - 0.1)], [gridPoint(x + width + 0.1, y + height + 0.1)]);
    await expect(this.picker).toBeVisible();
  }

  /** Waits until a tile is shown on these cells, the board being centred on the origin at zoom 1. */
  async seesTile(name: string, { x, y, width, height }: Rect): Promise<void> {
    const boxes = () =>
      this.tile(name).evaluateAll((tiles) => tiles.map((tile) => tile.getBoundingClientRect().toJSON()));
    await expect
      .poll(boxes)
      .toContainEqual(expect.objectContaining({ ...gridPoint(x, y), width: width * UNIT, height: height * UNIT }));
  }

  async tapTile(name: string): Promise<void> {
    const box = await this.tile(name).boundingBox();
    if (!box) throw new Error(`The tile ${name} is not on screen.`);
    await this.fingers.tap({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
  }

  /** The colour that the canvas really shows at a point, as #rrggbb. */
  paintAt(point: Point): Promise<string> {
    return this.page.locator(".board > canvas").evaluate((canvas: HTMLCanvasElement, { x, y }) => {
      const pixel = canvas.getContext("2d")?.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data ?? [];
      return `#${[...pixel]
        .slice(0, 3)
        .map((level) => level.toString(16).padStart(2, "0"))
        .join("")}`;
    }, point);
  }
}
