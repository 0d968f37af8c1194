import { batch, effect, signal } from "@preact/signals";
import type { Item, ShowObject } from "../api/types";
import { drivers } from "../drivers/drivers";
import {
  type Camera,
  type CameraMove,
  fitting,
  moved,
  ORIGIN,
  toGrid,
  toScreen,
  visibleArea,
} from "../geometry/camera";
import { boundsOf, centreOf, contains, encloses, type Point, type Rect, type Size } from "../geometry/rect";
import type { ItemView } from "../sync/board-items";
import type { ShowStore } from "../sync/show-store";
import { ConsoleNews } from "../triggers/console-news";
import type { Tile } from "./tile";

/** What Fit all leaves free on each side, for the bars that float over the board. */
const FIT_MARGIN = { x: 16, y: 88 };

/** One device's window onto a board: the camera, and the tiles it shows. */
export class BoardView {
  readonly camera = signal(ORIGIN);
  readonly screen = signal<Size>({ width: 0, height: 0 });
  /** Counts the times that the camera was put somewhere in one step. */
  readonly jumps = signal(0);
  private movedAt = 0;

  constructor(
    private readonly store: ShowStore,
    readonly boardId: string,
    private readonly start: Camera | undefined,
    private readonly news = new ConsoleNews(),
  ) {
    effect(() => {
      void [this.camera.value, this.screen.value];
      this.movedAt = performance.now();
    });
  }

  /** The first size also sets the camera. A board that was wholly in sight, or never yet viewed, is shown whole. */
  resize(screen: Size): void {
    const first = this.screen.value.width === 0;
    const wasWhole = !first && this.showsEverything();
    batch(() => {
      this.screen.value = screen;
      if (first && this.start) this.camera.value = this.start;
      else if (first || (wasWhole && !this.showsEverything())) this.fitAll();
    });
  }

  get items(): ItemView {
    return this.store.itemsOf(this.boardId).view;
  }

  get minItemSize(): number {
    return this.store.boards.byId.get(this.boardId)?.minItemSize ?? 1;
  }

  get objects(): ReadonlyMap<string, ShowObject> {
    return this.store.objects.byId;
  }

  readonly hasObject = (id: string): boolean => this.store.objects.byId.has(id);

  /** An item can arrive before its object or outlive it for a moment. It is no tile until both are here. */
  tileOf(item: Item | undefined): Tile | undefined {
    const object = item && this.store.objects.byId.get(item.objectId);
    return item && object && this.tileFor(item, object);
  }

  /** The tile as it looked at a moment just past. Undefined if it has since appeared, moved or been changed. */
  asSeenAt(time: number, tile: Tile): Tile | undefined {
    const { item, object } = tile;
    const shownSince = Math.max(this.movedAt, this.store.changedAt(item.id), this.store.changedAt(object.id));
    return time < shownSince ? undefined : { ...tile, playback: this.news.playbackAt(time, object) };
  }

  visibleTiles(): Tile[] {
    return this.tilesIn(visibleArea(this.camera.value, this.screen.value));
  }

  tilesIn(area: Rect): Tile[] {
    const objects = this.store.objects.byId;
    const tiles = [];
    for (const item of this.items.overlapping(area)) {
      const object = objects.get(item.objectId);
      if (object) tiles.push(this.tileFor(item, object));
    }
    return tiles;
  }

  /** Subscribes the running effect to the tiles, without the cost of finding them. */
  watchTiles(): void {
    void [this.items, this.store.objects.byId, this.news.playbacks.value, this.news.routing.value, drivers.value];
  }

  tileAt(point: Point): Tile | undefined {
    return this.tileOf(this.items.at(this.toGrid(point)));
  }

  toGrid(point: Point): Point {
    return toGrid(this.camera.value, this.screen.value, point);
  }

  toScreen(rect: Rect): Rect {
    return toScreen(this.camera.value, this.screen.value, rect);
  }

  moveCamera(move: CameraMove): void {
    this.camera.value = moved(this.camera.value, this.screen.value, move);
  }

  /** The whole cells by which `rect` must move to be in the middle of the screen. */
  shiftToMiddle(rect: Rect): Point {
    const { panX, panY } = this.camera.value;
    const { x, y } = centreOf(rect);
    return { x: Math.round(panX - x), y: Math.round(panY - y) };
  }

  /** Pans to `rect` if its middle is off the screen or under the bars. */
  reveal(rect: Rect): void {
    const middle = centreOf(rect);
    if (contains(visibleArea(this.camera.value, this.clearOfBars), middle)) return;
    this.jumpTo({ ...this.camera.value, panX: middle.x, panY: middle.y });
  }

  backToOrigin(): void {
    this.jumpTo(ORIGIN);
  }

  private tileFor(item: Item, object: ShowObject): Tile {
    const reports = this.news.reportsOf(object);
    return reports ? { item, object, reports, playback: this.news.playbackOf(object) } : { item, object };
  }

  private jumpTo(camera: Camera): void {
    this.camera.value = camera;
    this.jumps.value = this.jumps.peek() + 1;
  }

  fitAll(): void {
    this.jumpTo(fitting(boundsOf(this.items.all()), this.clearOfBars));
  }

  private get clearOfBars(): Size {
    const { width, height } = this.screen.value;
    return {
      width: Math.max(width - 2 * FIT_MARGIN.x, width / 2),
      height: Math.max(height - 2 * FIT_MARGIN.y, height / 2),
    };
  }

  private showsEverything(): boolean {
    const bounds = boundsOf(this.items.all());
    return !bounds || encloses(visibleArea(this.camera.value, this.screen.value), bounds);
  }
}
