import { clipToScreen, type Rect } from "../../geometry/rect";
import { type Tile, tileState } from "../tile";
import { FONT_FAMILY } from "./labels";
import type { Frame } from "./scene";
import { stroke } from "./shapes";

/** Below this a sign would cover the label, and only the bar of a running tile is left. */
const ROOM_FOR_SIGN = { width: 60, height: 44 };

/** What the console says of a tile's playback: a shape in the corner, and while it runs a bar along the foot. */
export function drawState(frame: Frame, tile: Tile, face: Rect, ink: string): void {
  const state = tileState(tile);
  if (!state) return;
  const { context } = frame;
  const { x, y, width, height } = clipToScreen(face, frame.screen, 40);
  context.fillStyle = ink;
  if (state === "running" || state === "halted") {
    // Thin enough to stay within the label's margin.
    const thickness = Math.min(5, Math.max(1.5, 2.5 * frame.camera.zoom));
    context.beginPath();
    context.roundRect(
      x + width * 0.15,
      y + height - 1.6 * thickness,
      width * (state === "running" ? 0.7 : 0.3),
      thickness,
      thickness,
    );
    context.fill();
  }
  if (face.width < ROOM_FOR_SIGN.width || face.height < ROOM_FOR_SIGN.height) return;
  const [left, top] = [x + 8, y + 8];
  if (state === "running") {
    context.beginPath();
    context.moveTo(left, top);
    context.lineTo(left + 10, top + 5.5);
    context.lineTo(left, top + 11);
    context.fill();
  } else if (state === "halted") {
    for (const across of [0, 6]) context.fillRect(left + across, top, 3.5, 11);
  } else if (state === "released") {
    context.beginPath();
    context.rect(left + 1, top + 1, 8, 8);
    stroke(frame, ink, 1.5);
  } else {
    context.font = `600 12px ${FONT_FAMILY}`;
    context.fillText("?", left + 4, top + 6);
  }
}
