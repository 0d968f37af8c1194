import { signal } from "@preact/signals";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import type { Op } from "../api/types";
import { ORIGIN } from "../geometry/camera";
import { ShowStore } from "../sync/show-store";
import { anItem, anObject, BOARD, changes, record } from "../testing/fixtures";
import { finger } from "../testing/pointers";
import { BoardView } from "../tiles/board-view";
import { ConsoleNews } from "../triggers/console-news";
import { OFFLINE, type TapOutcome } from "../triggers/outcome";
import type { Trigger } from "../triggers/trigger-link";
import { BoardController, type Mode } from "./board-controller";
import { EditMode } from "./edit-mode";
import { PlayMode } from "./play-mode";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const scene = anObject({ version: 3 });
const group = anObject({ id: "group", type: "group" });
const item = anItem({ width: 2, height: 2, action: "release" });

/** A finger at a grid point, on a screen whose middle is the origin. */
const at = (x: number, y: number, id = 1) => finger(id, 500 + x * 44, 400 + y * 44, { time: performance.now() });

function open(mode: Mode, outcome: TapOutcome = { kind: "sent" }) {
  const store = new ShowStore();
  store.apply(
    changes([record.board(1), record.object(scene), record.object(group), record.item(item)], { full: true }),
  );
  const news = new ConsoleNews();
  const view = new BoardView(store, BOARD, ORIGIN, news);
  view.resize({ width: 1000, height: 800 });
  const seen = { taps: [] as Trigger[], edits: [] as Op[][], warnings: [] as string[] };
  const warn = (text: string) => seen.warnings.push(text);
  const fire = (trigger: Trigger, _madeAt: number, report: (outcome: TapOutcome) => void) => {
    seen.taps.push(trigger);
    report(outcome);
  };
  const edit = new EditMode(view, { clipboard: signal([]), submit: (ops) => seen.edits.push(ops), warn });
  const board = new BoardController(view, new PlayMode(view, { fire }, warn), edit);
  board.switchTo(mode);
  const drag = (x1: number, y1: number, x2: number, y2: number) => {
    board.tool.down(at(x1, y1));
    board.tool.up(at(x2, y2));
  };
  return { store, news, board, seen, drag };
}

describe("Play mode", () => {
  it("names the object and version that were on screen when the finger landed", () => {
    const { store, board, seen } = open("play");
    board.tool.down(at(1, 1));
    store.apply(changes([record.object({ ...scene, number: "5", version: 4 })]));
    board.tool.up(at(1, 1));
    expect(seen.taps).toEqual([{ itemId: item.id, objectId: scene.id, objectVersion: 3, action: "release" }]);
  });

  it("refuses a tile that was reassigned under the finger", () => {
    const { store, board, seen } = open("play");
    board.tool.down(at(1, 1));
    store.apply(changes([record.board(2), record.item({ ...item, objectId: group.id })]));
    board.tool.up(at(1, 1));
    expect(seen.taps).toEqual([]);
    expect(board.play.marks.byItem.get(item.id)).toMatchObject({ kind: "failed", cause: "Changed" });
  });

  describe("with an input that waited while the board changed", () => {
    function tapAcross(opened: ReturnType<typeof open>, change: () => void) {
      const pointer = at(1, 1);
      vi.advanceTimersByTime(300);
      change();
      opened.board.tool.down(pointer);
      opened.board.tool.up(pointer);
      return opened.seen.taps;
    }

    it.each([
      ["was reassigned", record.item({ ...item, objectId: group.id })],
      ["slid under the finger", record.item({ ...item, x: 1 })],
      ["was renumbered", record.object({ ...scene, number: "5", version: 4 })],
    ])("refuses a tile that %s", (_, changed) => {
      const opened = open("play");
      expect(tapAcross(opened, () => opened.store.apply(changes([changed])))).toEqual([]);
      expect(opened.board.play.marks.byItem.get(item.id)).toMatchObject({ cause: "Changed" });
    });

    it("refuses a tile that the camera brought there", () => {
      const opened = open("play");
      const shift = { from: { x: 0, y: 0 }, to: { x: 20, y: 0 }, scale: 1 };
      expect(tapAcross(opened, () => opened.board.scroll(shift))).toEqual([]);
    });

    it("fires a tile that the change left alone", () => {
      const opened = open("play");
      const records = [record.item({ ...item }), record.object({ ...scene }), record.item(anItem({ id: "far", x: 9 }))];
      expect(tapAcross(opened, () => opened.store.apply(changes(records)))).toHaveLength(1);
    });

    it("sends the action that an on/off tile showed", () => {
      const opened = open("play");
      opened.store.apply(changes([record.item({ ...item, action: "go", toggle: true })]));
      const playbacks = [{ type: "scene", number: "4", state: "running", cue: null } as const];
      expect(tapAcross(opened, () => opened.news.take({ consoles: [], playbacks }))).toMatchObject([{ action: "go" }]);
    });
  });

  it("shows a failure on the tile and explains it", () => {
    const { board, seen, drag } = open("play", OFFLINE);
    drag(1, 1, 1, 1);
    expect(board.play.marks.byItem.get(item.id)).toEqual(OFFLINE);
    expect(seen.warnings).toEqual([OFFLINE.detail]);
  });

  it("neither draws nor fires an item whose object is missing", () => {
    const { store, board, seen, drag } = open("play");
    store.apply(changes([], { deleted: [{ kind: "object", id: scene.id }] }));
    drag(1, 1, 1, 1);
    expect(board.view.visibleTiles()).toEqual([]);
    expect(seen.taps).toEqual([]);
  });

  it("fires nothing for a finger that landed before the switch to Play", () => {
    const { board, seen } = open("edit");
    board.tool.down(at(1, 1));
    board.switchTo("play");
    board.tool.up(at(1, 1));
    expect(seen.taps).toEqual([]);
  });

  it("glides on after a flick, and fires nothing for the finger that catches it", () => {
    const { board, seen, drag } = open("play");
    board.tool.down(at(-4, 1));
    board.tool.move({ ...at(-3.7, 1), time: 10 });
    board.tool.up({ ...at(-3.4, 1), time: 20 });
    const lifted = board.view.camera.value.panX;
    expect(board.advance(16)).toBe(true);
    expect(board.view.camera.value.panX).toBeLessThan(lifted - 0.3);
    drag(2, 1, 2, 1);
    expect([board.advance(16), seen.taps.length]).toEqual([false, 0]);
    drag(2, 1, 2, 1);
    expect(seen.taps).toHaveLength(1);
  });

  it("does not glide when the finger rested before it lifted", () => {
    const { board } = open("play");
    board.tool.down(at(-4, 1));
    board.tool.move({ ...at(0, 1), time: 10 });
    board.tool.up({ ...at(0, 1), time: 200 });
    expect(board.advance(16)).toBe(false);
  });

  it("fires nothing when the board scrolled away under a resting pointer", () => {
    const { board, seen } = open("play");
    board.tool.down(at(1, 1));
    board.scroll({ from: { x: 0, y: 0 }, to: { x: 200, y: 0 }, scale: 1 });
    board.tool.up(at(1, 1));
    expect(seen.taps).toEqual([]);
  });
});

describe("Edit mode", () => {
  it("places the picked object on the snapped rectangle, drawn in any direction", () => {
    const { board, seen, drag } = open("edit");
    drag(-1.2, -0.9, -4.1, -3.2);
    board.edit.pick([group]);
    const added = { op: "add", id: expect.any(String), objectId: group.id, x: -4, y: -3, width: 3, height: 2 };
    expect(seen.edits).toEqual([[added]]);
    expect(board.edit.ghost.value).toBeUndefined();
  });

  it("shows the overlap while drawing, and rejects it on release", () => {
    const { board, seen } = open("edit");
    board.tool.down(at(-2, -2));
    board.tool.move(at(1, 1));
    expect(board.edit.ghost.value?.fault).toBe("overlap");
    board.tool.up(at(1, 1));
    expect(seen.warnings).toEqual(["You cannot overlap items."]);
    expect(board.edit.prompt.value).toBeUndefined();
  });

  it("rejects a space that another device took while the picker was open", () => {
    const { store, board, seen, drag } = open("edit");
    drag(4, 4, 6, 6);
    store.apply(changes([record.board(2), record.item(anItem({ id: "theirs", x: 5, y: 5 }))]));
    board.edit.pick([group]);
    expect(seen).toMatchObject({ edits: [], warnings: ["You cannot overlap items."] });
  });

  it("drops the drawing and zooms when a second finger lands", () => {
    const { board, seen } = open("edit");
    board.tool.down(at(-6, -6));
    board.tool.move(at(-4, -4));
    board.tool.down(at(-2, -4, 2));
    board.tool.up(at(0, -4, 2));
    board.tool.up(at(-4, -4));
    expect(board.view.camera.value.zoom).toBe(2);
    expect(board.edit.ghost.value).toBeUndefined();
    expect(seen.warnings).toEqual([]);
  });

  it("opens a tile's menu on a tap, and sends nothing to a console", () => {
    const { board, seen, drag } = open("edit");
    drag(1, 1, 1, 1);
    expect(board.edit.prompt.value).toEqual({ kind: "menu", tile: { item, object: scene, reports: "possible" } });
    expect(seen.taps).toEqual([]);
  });

  it("resets an action that the newly assigned object does not have", () => {
    const { board, seen } = open("edit");
    board.edit.askToReassign({ item, object: scene });
    board.edit.pick([group]);
    expect(seen.edits).toEqual([[{ op: "update", id: item.id, objectId: group.id, action: "go" }]]);
  });
});
