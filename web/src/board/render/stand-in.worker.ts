import type { Item } from "../../api/types";
import { brushOn } from "../../canvas/brush";
import { type Camera, visibleArea } from "../../geometry/camera";
import type { Size } from "../../geometry/rect";
import { SpatialIndex } from "../../geometry/spatial-index";
import type { Tile } from "../../tiles/tile";
import { Mosaic } from "./mosaic";
import { drawSnapshot } from "./snapshot";
import type { StandInOrder, Supply } from "./stand-in";

// Paints the stand-in's canvas, on a thread of its own.
const easel = new OffscreenCanvas(1, 1);
const tiles = new SpatialIndex<Item & { tile: Tile }>();
let canvas: OffscreenCanvas | undefined;
let supply: Supply | undefined;
let mosaic: Mosaic | undefined;
let camera: Camera | undefined;
let frameRequested = false;

function paintPiece(from: Camera, size: Size): ImageBitmap {
  if (supply) {
    const shown = tiles.overlapping(visibleArea(from, size)).map(({ tile }) => tile);
    drawSnapshot(brushOn(easel, from, size, supply.pixelRatio), { ...supply.snapshot, tiles: shown });
  }
  return easel.transferToImageBitmap();
}

function requestFrame(): void {
  if (frameRequested) return;
  frameRequested = true;
  requestAnimationFrame(() => {
    frameRequested = false;
    if (!canvas || !supply || !camera) return;
    if (mosaic?.draw(brushOn(canvas, camera, supply.screen, supply.pixelRatio))) requestFrame();
  });
}

self.onmessage = ({ data: order }: MessageEvent<StandInOrder>) => {
  if (order.kind === "canvas") {
    // Its first context decides that it can be transparent.
    order.canvas.getContext("2d");
    canvas = order.canvas;
    self.postMessage("ready");
  } else if (order.kind === "supply") {
    supply = order;
    tiles.clear();
    tiles.apply(new Map(order.snapshot.tiles.map((tile) => [tile.item.id, { ...tile.item, tile }])));
    mosaic ??= new Mosaic(order.screen, paintPiece);
    mosaic.repaint();
  } else if (order.kind === "camera") {
    camera = order.camera;
    requestFrame();
  } else {
    mosaic?.release();
    mosaic = undefined;
    canvas?.getContext("2d")?.clearRect(0, 0, canvas.width, canvas.height);
  }
};
