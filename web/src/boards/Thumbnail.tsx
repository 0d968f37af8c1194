import { effect } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Item, ShowObject } from "../api/types";
import { type TilePaint, tilePaint } from "../model/colors";
import type { ShowStore } from "../sync/show-store";
import { THUMBNAIL, thumbnailLayout } from "./thumbnail-layout";
import "./boards.css";

// Below this many pixels a grid unit, corners and outlines cannot be seen.
const DETAILED_UNIT = 6;
const SHARPNESS = 1.5;

/** Drawn from this device's copy of the board, so it is there offline and includes waiting edits. */
export function Thumbnail({ store, boardId }: { store: ShowStore; boardId: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () =>
      effect(() => {
        const [items, objects] = [store.itemsOf(boardId).view, store.objects.byId];
        const frame = requestAnimationFrame(() => {
          const context = canvas.current?.getContext("2d");
          if (context) paint(context, items.all(), objects);
        });
        return () => cancelAnimationFrame(frame);
      }),
    [store, boardId],
  );
  return (
    <canvas ref={canvas} class="thumbnail" width={THUMBNAIL.width * SHARPNESS} height={THUMBNAIL.height * SHARPNESS} />
  );
}

function paint(context: CanvasRenderingContext2D, items: Item[], objects: ReadonlyMap<string, ShowObject>): void {
  const { unit, place } = thumbnailLayout(items);
  const paints = new Map<string, TilePaint>();
  context.setTransform(SHARPNESS, 0, 0, SHARPNESS, 0, 0);
  context.clearRect(0, 0, THUMBNAIL.width, THUMBNAIL.height);
  context.lineWidth = Math.min(2, unit / 8);
  for (const item of items) {
    const object = objects.get(item.objectId);
    if (!object) continue;
    const look = `${object.color} ${object.outlined}`;
    const colors = paints.get(look) ?? tilePaint(object.color, object.outlined);
    paints.set(look, colors);
    const { x, y, width, height } = place(item);
    if (unit < DETAILED_UNIT) {
      context.fillStyle = colors.edge ?? colors.fill;
      context.fillRect(x, y, width, height);
      continue;
    }
    context.beginPath();
    context.roundRect(x, y, width, height, unit * 0.2);
    context.fillStyle = colors.fill;
    context.fill();
    if (!colors.edge) continue;
    context.strokeStyle = colors.edge;
    context.stroke();
  }
}
