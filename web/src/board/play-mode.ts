import { signal } from "@preact/signals";
import type { Action } from "../api/types";
import { PlayTool, type Touch } from "../gestures/play-tool";
import type { BoardView } from "../tiles/board-view";
import { kindOf, tileTitle } from "../tiles/kinds";
import type { Tile } from "../tiles/tile";
import type { PlayControls } from "../tiles/tile-kind";
import type { Press } from "../timing/input-clock";
import { type TapOutcome, type TapTrouble, TILE_CHANGED } from "../triggers/outcome";
import { TapMarks } from "../triggers/tap-marks";
import type { TriggerLink } from "../triggers/trigger-link";

/** The only part of the board that can reach a console. */
export class PlayMode implements PlayControls {
  readonly pressedIds = signal<ReadonlySet<string>>(new Set());
  readonly marks = new TapMarks();
  /** The tile that is waiting for a yes. */
  readonly confirming = signal<{ tile: Tile; onYes(madeAt: number): void } | undefined>(undefined);
  readonly tool = new PlayTool({
    land: ({ at, time }) => {
      const tile = this.view.tileAt(at);
      return tile && { itemId: tile.item.id, touch: this.touch(tile, time) };
    },
    moveCamera: (move) => this.view.moveCamera(move),
    showPressed: (itemIds) => {
      // A new empty set would count as a change, and have every step of a scroll repaint the whole board.
      if (itemIds.length + this.pressedIds.peek().size > 0) this.pressedIds.value = new Set(itemIds);
    },
  });

  constructor(
    private readonly view: BoardView,
    private readonly triggers: Pick<TriggerLink, "fire">,
    private readonly warn: (text: string, title: string) => void,
  ) {}

  activate(tile: Tile, press: Press): void {
    this.touch(tile, press.began).lift(press.ended);
  }

  askFirst(tile: Tile, onYes: (madeAt: number) => void): void {
    this.confirming.value ??= { tile, onYes };
  }

  confirm(madeAt: number): void {
    const question = this.confirming.value;
    this.cancel();
    question?.onYes(madeAt);
  }

  cancel(): void {
    this.confirming.value = undefined;
  }

  /** Fires the tile as the operator saw it, or refuses if it has since been reassigned or removed. */
  fire(seen: Tile, action: Action, madeAt: number): void {
    const { item, object } = seen;
    const current = this.view.items.get(item.id);
    if (current?.objectId === item.objectId && current.action === item.action && current.toggle === item.toggle) {
      const trigger = { itemId: item.id, action, objectId: object.id, objectVersion: object.version };
      this.triggers.fire(trigger, madeAt, this.reporterFor(seen));
    } else {
      this.refuse(seen, TILE_CHANGED);
    }
  }

  refuse(tile: Tile, trouble: TapTrouble): void {
    this.reporterFor(tile)(trouble);
  }

  /** The page may get to an input only after the board has changed. */
  private touch(tile: Tile, time: number): Touch {
    const seen = this.view.asSeenAt(time, tile);
    return seen ? kindOf(seen).touch(seen, this) : { lift: () => this.refuse(tile, TILE_CHANGED) };
  }

  private reporterFor(tile: Tile): (outcome: TapOutcome) => void {
    const mark = this.marks.begin(tile.item.id);
    return (outcome) => {
      mark(outcome);
      if (outcome.kind !== "sent") this.warn(outcome.detail, tileTitle(tile));
    };
  }
}
