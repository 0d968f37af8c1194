import { InputClock, type Press } from "./input-clock";
import { BEAT_MS, Pulse } from "./pulse";

/** A press that has made no click after this long on a responsive page never will. */
const CLICK_FOLLOWS_MS = 1000;

interface Cause extends Press {
  target: EventTarget | null;
  byKey: boolean;
  handledAt: number;
}

const pulse = new Pulse();
const clock = new InputClock(pulse);
let cause: Cause | undefined;

/** Starts watching the page's inputs and stalls, for as long as it lives. */
export function watchInputs(): void {
  setInterval(() => pulse.beat(), BEAT_MS);
  for (const type of ["pointerdown", "pointerup", "keydown", "keyup"]) {
    window.addEventListener(type, note, { capture: true, passive: true });
  }
}

export function timeOfPointer(event: PointerEvent): number {
  return clock.timeOf(event.timeStamp);
}

/**
 * The press behind a click. A click's own stamp may be as late as its handling, and a screen reader's comes with
 * pointer events that are stamped as late, so only a key is taken at its word.
 */
export function pressOf(click: MouseEvent): Press {
  const press = takeCauseOf(click);
  if (press?.byKey) return press;
  const ended = Math.min(clock.timeOfSynthesised(click.timeStamp), press?.ended ?? Infinity);
  return { began: press?.began ?? ended, ended };
}

function takeCauseOf({ currentTarget }: MouseEvent): Cause | undefined {
  const last = cause;
  cause = undefined;
  const onTarget = currentTarget instanceof Node && last?.target instanceof Node && currentTarget.contains(last.target);
  const waited = (pulse.stalledSince() ?? performance.now()) - (last?.handledAt ?? 0);
  return onTarget && waited < CLICK_FOLLOWS_MS ? last : undefined;
}

function note(event: Event): void {
  clock.observe(event.timeStamp);
  const byKey = event instanceof KeyboardEvent;
  // Enter clicks as it goes down, and Space as it comes up.
  if (byKey && event.key !== " " && !(event.key === "Enter" && event.type === "keydown")) return;
  const ended = clock.timeOf(event.timeStamp);
  const continues = event.type.endsWith("up") || (byKey && event.repeat);
  const began = continues && cause ? cause.began : ended;
  cause = { began, ended, target: event.target, byKey, handledAt: performance.now() };
}
