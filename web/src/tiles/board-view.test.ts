import { expect, it } from "vitest";
import { type Camera, ORIGIN } from "../geometry/camera";
import { ShowStore } from "../sync/show-store";
import { anItem, BOARD, changes, record } from "../testing/fixtures";
import { BoardView } from "./board-view";

/** A board whose one tile is 880 pixels wide at zoom 1, shown on screens of the given widths in turn. */
function cameraAfter(start: Camera | undefined, ...widths: number[]): Camera {
  const store = new ShowStore();
  store.apply(changes([record.board(1), record.item(anItem({ x: -10, width: 20, height: 2 }))], { full: true }));
  const view = new BoardView(store, BOARD, start);
  for (const width of widths) view.resize({ width, height: 800 });
  return view.camera.value;
}

const WHOLE_ON_472 = { panX: 0, panY: 1, zoom: 0.5 };

it("opens at its saved view, or with everything in sight when it has none", () => {
  expect([cameraAfter(ORIGIN, 472), cameraAfter(undefined, 472)]).toEqual([ORIGIN, WHOLE_ON_472]);
});

it("refits on a narrower screen only when that would cut off a board that was whole", () => {
  expect(cameraAfter(ORIGIN, 1000, 472)).toEqual(WHOLE_ON_472);
  expect(cameraAfter(ORIGIN, 1000, 900)).toEqual(ORIGIN);
  expect(cameraAfter(ORIGIN, 600, 472)).toEqual(ORIGIN);
});
