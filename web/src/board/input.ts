import type { Point } from "../geometry/rect";
import type { Pointer } from "../gestures/pointer";
import { wheelMove } from "../gestures/wheel";
import { can } from "../session/access";
import { timeOfPointer } from "../timing/page-inputs";
import type { BoardController } from "./board-controller";
import { runShortcut } from "./shortcuts";

const MAIN_BUTTON = 0;
const MIDDLE_BUTTON = 1;
const WHEEL_LINE_PX = 16;
const LONGEST_STEP_MS = 100;

/** Safari's own pinch event. */
interface GestureEvent extends MouseEvent {
  scale: number;
}

/** Feeds a canvas's events to a board. Clicks are never read, so a touch cannot count twice. Returns the undoing. */
export function bindInput(canvas: HTMLCanvasElement, board: BoardController): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  const held = new Set<number>();
  let spaceHeld = false;
  let pinchScale = 1;
  let frame: number | undefined;

  function animate(since = performance.now()): void {
    frame ??= requestAnimationFrame((now) => {
      frame = undefined;
      if (board.advance(Math.min(Math.max(now - since, 0), LONGEST_STEP_MS))) animate(now);
    });
  }

  function pointOf(event: MouseEvent): Point {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  function pointerOf(event: PointerEvent): Pointer {
    const kind = event.pointerType === "touch" || event.pointerType === "pen" ? event.pointerType : "mouse";
    const pans = spaceHeld || event.button === MIDDLE_BUTTON || board.pointerTool === "hand" || !can("operator");
    const selects = event.shiftKey || board.pointerTool === "select";
    return { id: event.pointerId, kind, at: pointOf(event), pans, selects, time: timeOfPointer(event) };
  }

  function abandon(): void {
    held.clear();
    spaceHeld = false;
    board.tool.cancel();
  }

  function down(event: PointerEvent): void {
    if (event.button !== MAIN_BUTTON && event.button !== MIDDLE_BUTTON) return;
    // A primary touch is the only finger on the screen, so any still held has lost its release.
    if (event.isPrimary && event.pointerType === "touch" && held.size > 0) abandon();
    // Or the space bar, held to pan, would on release press whichever button has the focus.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    board.edit.dismiss();
    held.add(event.pointerId);
    canvas.setPointerCapture(event.pointerId);
    board.tool.down(pointerOf(event));
  }

  function move(event: PointerEvent): void {
    const pointer = pointerOf(event);
    if (held.has(pointer.id)) {
      board.tool.move(pointer);
      if (board.mode === "edit") animate();
    } else {
      canvas.style.cursor = cursorOver(board, pointer);
    }
  }

  function up(event: PointerEvent): void {
    if (!held.delete(event.pointerId)) return;
    board.tool.up(pointerOf(event));
    if (!matchMedia("(prefers-reduced-motion: reduce)").matches) animate();
    else if (held.size === 0) board.settle();
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const step = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX;
    const delta = { x: event.deltaX * step, y: event.deltaY * step };
    board.scroll(wheelMove(pointOf(event), delta, event.ctrlKey || event.metaKey));
  }

  /** On a touch screen the pointers already report this pinch. On a trackpad it is all that Safari sends. */
  function safariPinch(event: Event): void {
    event.preventDefault();
    const gesture = event as GestureEvent;
    if (event.type === "gesturechange" && held.size === 0) {
      const at = pointOf(gesture);
      if (Number.isFinite(at.x)) board.scroll({ from: at, to: at, scale: gesture.scale / pinchScale });
    }
    pinchScale = gesture.scale;
  }

  function space(event: KeyboardEvent): void {
    if (event.code !== "Space") return;
    spaceHeld = event.type === "keydown" && !(event.target instanceof HTMLInputElement);
  }

  canvas.addEventListener("pointerdown", down, options);
  canvas.addEventListener("pointermove", move, options);
  canvas.addEventListener("pointerup", up, options);
  canvas.addEventListener("pointercancel", abandon, options);
  canvas.addEventListener("lostpointercapture", (event) => held.has(event.pointerId) && abandon(), options);
  canvas.addEventListener("wheel", wheel, options);
  canvas.addEventListener("gesturestart", safariPinch, options);
  canvas.addEventListener("gesturechange", safariPinch, options);
  // Stops the long-press callout, the double-tap zoom, and the emulated click on whatever opens under the finger.
  for (const type of ["touchstart", "touchend", "contextmenu"]) {
    canvas.addEventListener(type, (event) => event.cancelable && event.preventDefault(), options);
  }
  window.addEventListener("keydown", space, options);
  window.addEventListener("keyup", space, options);
  window.addEventListener("keydown", (event) => runShortcut(board, event), options);
  window.addEventListener("blur", abandon, options);
  document.addEventListener("visibilitychange", abandon, options);

  return () => {
    listening.abort();
    if (frame !== undefined) cancelAnimationFrame(frame);
    abandon();
  };
}

function cursorOver(board: BoardController, pointer: Pointer): string {
  if (pointer.pans) return "grab";
  const onTile = board.view.tileAt(pointer.at) !== undefined;
  if (board.mode === "play") return onTile ? "pointer" : "";
  const handle = board.edit.handleUnder(pointer);
  if (handle) return `${["n", "", "s"][handle.y + 1]}${["w", "", "e"][handle.x + 1]}-resize`;
  return onTile ? "move" : "crosshair";
}
