import { signal } from "@preact/signals";
import { defaultDriver } from "../drivers/drivers";
import { PlayTool } from "../gestures/play-tool";
import type { BoardView } from "../tiles/board-view";
import { nextAction, type Tile, tileTitle } from "../tiles/tile";
import type { Press } from "../timing/input-clock";
import { ON_OFF_UNKNOWN, type TapOutcome, TILE_CHANGED } from "../triggers/outcome";
import { TapMarks } from "../triggers/tap-marks";
import type { TriggerLink } from "../triggers/trigger-link";

/** The tile that an input landed on, and whether that is the tile that the person saw there. */
interface Aim {
  readonly tile: Tile;
  readonly wasSeen: boolean;
}

/** The only part of the board that can reach a console. */
export class PlayMode {
  readonly pressedIds = signal<ReadonlySet<string>>(new Set());
  readonly marks = new TapMarks();
  /** The tile that is waiting for a yes. */
  readonly confirming = signal<Tile | undefined>(undefined);
  readonly tool = new PlayTool<Aim>({
    tileUnder: ({ at, time }) => {
      const tile = this.view.tileAt(at);
      return tile && this.aimAt(tile, time);
    },
    moveCamera: (move) => this.view.moveCamera(move),
    showPressed: (aims) => {
      // A new empty set would count as a change, and have every step of a scroll repaint the whole board.
      if (aims.length + this.pressedIds.peek().size === 0) return;
      this.pressedIds.value = new Set(aims.map(({ tile }) => tile.item.id));
    },
    tap: (aim, press) => this.tap(aim, press),
  });

  constructor(
    private readonly view: BoardView,
    private readonly triggers: Pick<TriggerLink, "fire">,
    private readonly warn: (text: string, title: string) => void,
  ) {}

  activate(tile: Tile, press: Press): void {
    this.tap(this.aimAt(tile, press.began), press);
  }

  confirm(madeAt: number): void {
    const seen = this.confirming.value;
    this.cancel();
    if (seen) this.fire(seen, madeAt);
  }

  cancel(): void {
    this.confirming.value = undefined;
  }

  /** The page may get to an input only after the board has changed. */
  private aimAt(tile: Tile, time: number): Aim {
    const seen = this.view.asSeenAt(time, tile);
    return { tile: seen ?? tile, wasSeen: seen !== undefined };
  }

  private tap({ tile, wasSeen }: Aim, press: Press): void {
    if (!wasSeen) this.reporterFor(tile)(TILE_CHANGED);
    else if (tile.item.toggle && !defaultDriver()) this.reporterFor(tile)(ON_OFF_UNKNOWN);
    else if (!tile.item.confirm) this.fire(tile, press.ended);
    else this.confirming.value ??= tile;
  }

  /** Fires the tile as the operator saw it, or refuses if it has since been reassigned or removed. */
  private fire(seen: Tile, madeAt: number): void {
    const { item, object } = seen;
    const report = this.reporterFor(seen);
    const current = this.view.items.get(item.id);
    if (current?.objectId === item.objectId && current.action === item.action && current.toggle === item.toggle) {
      const tap = { itemId: item.id, action: nextAction(seen), objectId: object.id, objectVersion: object.version };
      this.triggers.fire(tap, madeAt, report);
    } else {
      report(TILE_CHANGED);
    }
  }

  private reporterFor(tile: Tile): (outcome: TapOutcome) => void {
    const mark = this.marks.begin(tile.item.id);
    return (outcome) => {
      mark(outcome);
      if (outcome.kind !== "sent") this.warn(outcome.detail, tileTitle(tile));
    };
  }
}
