import type { RigDiary } from "../rig/rig-diary";
import type { Arrival, Hearing } from "./arrivals";
import { cuesOf, isKey, isKeyUp, labelOf, textOf, toldSent } from "./arrivals";
import type { Finding } from "./findings";
import { LATE_MS } from "./findings";

// Far longer than the pause between two keys.
const BREAK_MS = 100;

/** A desk hears a tap once, in time, and exactly when the answer says so. */
export function* checkDelivery(diary: RigDiary, { desk, arrivals, strays }: Hearing): Iterable<Finding> {
  for (const { message, before } of strays.filter(({ message }) => !isKey(message))) {
    yield { kind: "unasked-tap", detail: `${desk} heard ${message} at ${Math.round(before)}` };
  }
  for (const tap of diary.taps) {
    const arrival = arrivals.get(tap);
    const isSent = toldSent(diary, tap).includes(desk);
    if (!arrival && !isSent) continue;
    const heard = arrival?.heard ?? [];
    const detail = `${desk} heard [${textOf(heard)}] of ${labelOf(tap)}`;
    const cues = cuesOf(diary, tap.target);
    if (cues.every(({ messages }) => messages.length < heard.length)) yield { kind: "repeated-tap", detail };
    else if (isSent && !cues.some(({ messages }) => messages.join(", ") === textOf(heard)))
      yield { kind: "missing-packet", detail };
    if (arrival && !isSent && !isOpen(arrival)) yield { kind: "unasked-tap", detail };
    // A key sequence must begin in time. Its later keys are judged by their pauses.
    const timed = heard.filter(({ message }, index) => index === 0 || !isKey(message));
    const age = Math.max(...timed.map(({ after }) => after)) - tap.askedAt;
    if (age > LATE_MS) yield { kind: "late-tap", detail: `${detail} after ${Math.round(age)} ms` };
  }
}

/** Whether its answer, though not "sent", leaves room for what was heard. */
function isOpen({ tap: { answer }, heard }: Arrival): boolean {
  if (!answer || answer.code === "unavailable") return true;
  // A sequence that broke off after its last key went down looks whole once its keys are let go.
  const lastDown = heard.findLast(({ message }) => !isKeyUp(message));
  const last = heard.at(-1);
  return last !== undefined && lastDown !== undefined && last !== lastDown && last.before - lastDown.after > BREAK_MS;
}
