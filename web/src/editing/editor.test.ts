import { signal } from "@preact/signals";
import fc from "fast-check";
import { expect, it } from "vitest";
import type { Op } from "../api/types";
import { EditMode } from "../board/edit-mode";
import { ORIGIN } from "../geometry/camera";
import { overlaps, type Point } from "../geometry/rect";
import type { RefusalHandler } from "../sync/edit-queue";
import { effectOf } from "../sync/ops";
import { ShowStore } from "../sync/show-store";
import { anItem, anObject, BOARD, changes, record } from "../testing/fixtures";
import { finger } from "../testing/pointers";
import { BoardView } from "../tiles/board-view";

const objects = [anObject(), anObject({ id: "other", number: "5" })];
const START = [
  anItem({ id: "a", width: 2, height: 2 }),
  anItem({ id: "b", x: 3 }),
  anItem({ id: "c", y: 3, width: 3 }),
];

function open() {
  const store = new ShowStore();
  store.apply(
    changes([record.board(1), ...objects.map(record.object), ...START.map((item) => record.item(item))], {
      full: true,
    }),
  );
  const view = new BoardView(store, BOARD, ORIGIN);
  view.resize({ width: 1000, height: 800 });
  const board = store.itemsOf(BOARD);
  const warnings: string[] = [];
  const refusers: RefusalHandler[] = [];
  // Applies whatever it is given, so that only the editor's own checks stand between a run and an overlap.
  const write = (ops: Op[]) => board.confirm(effectOf(ops, board.view) ?? new Map());
  const edit = new EditMode(view, {
    clipboard: signal([]),
    warn: (text) => warnings.push(text),
    submit: (ops, onRefused) => {
      write(ops);
      refusers.push(onRefused);
    },
  });
  const tiles = () => board.view.all().sort((a, b) => a.id.localeCompare(b.id));
  return { edit, view, tiles, warnings, refusers, elsewhere: write };
}

type Board = ReturnType<typeof open>;
const place = fc.record({ x: fc.integer({ min: -20, max: 60 }), y: fc.integer({ min: -20, max: 60 }) });
const step = fc.record({ x: fc.integer({ min: -1, max: 1 }), y: fc.integer({ min: -1, max: 1 }) });
const pixelsOf = ({ view }: Board, { x, y }: Point) => view.toScreen({ x: x / 10, y: y / 10, width: 0, height: 0 });
const actions: fc.Arbitrary<(board: Board) => void> = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(place, place, fc.boolean(), fc.boolean()).map(([from, to, selects, taps]) => (board: Board) => {
      const [start, end] = [pixelsOf(board, from), pixelsOf(board, taps ? from : to)];
      board.edit.tool.down(finger(1, start.x, start.y, { selects }));
      board.edit.tool.up(finger(1, end.x, end.y, { selects }));
      const prompt = board.edit.prompt.value;
      if (prompt?.kind === "menu") board.edit.askToReassign(prompt.tile);
      board.edit.pick(objects.slice(-board.edit.capacity));
    }),
  },
  fc
    .constantFrom(...(["selectAll", "remove", "copy", "cut", "paste", "duplicate"] as const))
    .map((name) => (board: Board) => board.edit.arranger[name]()),
  fc.tuple(fc.constantFrom("nudge", "grow"), step).map(
    ([name, by]) =>
      (board: Board) =>
        board.edit.arranger[name](by),
  ),
  fc.constantFrom("undo", "redo").map((direction) => (board: Board) => board.edit.editor.travel(direction)),
);

it("leaves no overlap after any run of edits; undoing all restores the start, and redoing all the end", () => {
  fc.assert(
    fc.property(fc.array(actions, { maxLength: 40, size: "max" }), (run) => {
      const board = open();
      const { editor } = board.edit;
      for (const act of run) {
        act(board);
        const tiles = board.tiles();
        expect(
          tiles.filter((a) => a.width < 1 || a.height < 1 || tiles.some((b) => a !== b && overlaps(a, b))),
        ).toEqual([]);
      }
      const end = board.tiles();
      let undone = 0;
      for (; editor.can("undo"); undone++) editor.travel("undo");
      expect(board.tiles()).toEqual(START);
      for (; undone > 0; undone--) editor.travel("redo");
      expect(board.tiles()).toEqual(end);
    }),
  );
}, 60_000);

it("undoes its own move and keeps another device's change to the same tile", () => {
  const { edit, tiles, elsewhere } = open();
  edit.editor.apply([{ op: "update", id: "a", x: -4 }]);
  elsewhere([{ op: "update", id: "a", objectId: "other" }]);
  edit.editor.travel("undo");
  expect(tiles()[0]).toMatchObject({ x: 0, objectId: "other" });
});

it.each<[string, Op, Op]>([
  ["moved the tile on", { op: "update", id: "a", x: -4 }, { op: "update", id: "a", x: -8 }],
  ["removed the tile", { op: "update", id: "a", x: -4 }, { op: "remove", id: "a" }],
  ["taken its old place", { op: "remove", id: "a" }, { op: "update", id: "b", x: 1 }],
  ["reassigned the new tile", { op: "add", ...anItem({ x: 9 }) }, { op: "update", id: "item", objectId: "other" }],
])("says so and changes nothing when another device has %s", (_name, mine, theirs) => {
  const { edit, tiles, warnings, elsewhere } = open();
  edit.editor.apply([mine]);
  elsewhere([theirs]);
  const before = tiles();
  edit.editor.travel("undo");
  expect(tiles()).toEqual(before);
  expect(warnings).toEqual([expect.stringContaining("Cannot undo")]);
});

it("forgets a step that the server refused", () => {
  const { edit, refusers } = open();
  edit.editor.apply([{ op: "remove", id: "a" }]);
  expect(refusers[0]?.("Refused.")).toBeUndefined();
  expect(edit.editor.can("undo")).toBe(false);
});
