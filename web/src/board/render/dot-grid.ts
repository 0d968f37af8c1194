import type { Brush } from "../../canvas/brush";
import { toScreen, UNIT, visibleArea } from "../../geometry/camera";

const MIN_SPACING = 16;
const DOT = 2;
const ORIGIN_ARM = 7;

/** Dots at cell corners. Far out, only every second, fourth or eighth corner has one, so their number is bounded. */
export function drawDotGrid({ context, camera, screen }: Brush): void {
  const unit = UNIT * camera.zoom;
  const step = 2 ** Math.max(0, Math.ceil(Math.log2(MIN_SPACING / unit)));
  const area = visibleArea(camera, screen);
  const corner = { x: Math.floor(area.x / step) * step, y: Math.floor(area.y / step) * step };
  const first = toScreen(camera, screen, { ...corner, width: step, height: step });

  context.fillStyle = "#50505a";
  for (let x = first.x; x < screen.width + DOT; x += first.width) {
    for (let y = first.y; y < screen.height + DOT; y += first.height) {
      context.fillRect(x - DOT / 2, y - DOT / 2, DOT, DOT);
    }
  }

  const origin = toScreen(camera, screen, { x: 0, y: 0, width: 0, height: 0 });
  context.fillStyle = "#6c6c78";
  context.fillRect(origin.x - ORIGIN_ARM, origin.y - DOT / 2, 2 * ORIGIN_ARM, DOT);
  context.fillRect(origin.x - DOT / 2, origin.y - ORIGIN_ARM, DOT, 2 * ORIGIN_ARM);
}
