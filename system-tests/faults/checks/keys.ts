import type { Heard, RigDiary, RigTap } from "../rig/rig-diary";
import type { Hearing, Placed } from "./arrivals";
import { cuesOf, isKey, isKeyUp, labelOf, textOf, toldSent } from "./arrivals";
import type { Finding } from "./findings";
import { LATE_MS } from "./findings";

/** A key sequence comes whole and without a stall, or else is broken off for good, and no key stays down. */
export function* checkKeys(diary: RigDiary, hearing: Hearing): Iterable<Finding> {
  const { desk, arrivals } = hearing;
  for (const { tap, heard } of arrivals.values()) {
    if (!heard.some(({ message }) => isKey(message))) continue;
    yield "order: key sequences";
    const stall = heard.findIndex((key, index) => isLongAfter(heard[index - 1], key));
    const late = stall > 0 && heard.slice(stall).find(({ message }) => !isKeyUp(message));
    if (late) yield { kind: "late-keys", detail: `${desk} heard ${late.message} of ${labelOf(tap)} after a stall` };
  }
  yield* checkFragments(diary, hearing);
  yield* checkLetGo(desk, diary.heard[desk] ?? []);
}

/** Keys that go down outside a whole sequence must be how a tap begins that was not reported as sent. */
function* checkFragments(diary: RigDiary, { desk, arrivals, strays }: Hearing): Iterable<Finding> {
  const unfinished = new Set(diary.taps.filter((tap) => !arrivals.has(tap) && !toldSent(diary, tap).includes(desk)));
  const downs = strays.filter(({ message }) => isKey(message) && !isKeyUp(message));
  while (downs.length > 0) {
    const first = downs[0] as Placed;
    const [best] = [...unfinished]
      .filter(({ askedAt }) => askedAt <= first.before && first.after - askedAt <= LATE_MS)
      .map((tap) => ({ tap, length: sharedStart(diary, tap, downs) }))
      .sort((a, b) => b.length - a.length);
    if (best && best.length > 0) {
      unfinished.delete(best.tap);
      downs.splice(0, best.length);
      yield "order: sequences broken off";
    } else {
      const pause = downs.findIndex((key, index) => isLongAfter(downs[index - 1], key));
      const garbled = downs.splice(0, pause < 0 ? downs.length : pause);
      yield { kind: "garbled-keys", detail: `${desk} heard [${textOf(garbled)}] at ${Math.round(first.before)}` };
    }
  }
}

/** How many of these keys, from the first on and with no stall, are the tap's. */
function sharedStart(diary: RigDiary, tap: RigTap, downs: Placed[]): number {
  const lengths = cuesOf(diary, tap.target).map(({ messages }) => {
    const wanted = messages.filter((message) => !isKeyUp(message));
    const differs = wanted.findIndex((message, index) => {
      const key = downs[index];
      return key?.message !== message || isLongAfter(downs[index - 1], key);
    });
    return differs < 0 ? wanted.length : differs;
  });
  return Math.max(0, ...lengths);
}

/** A later press of the same key ends with an up too, and must not pass for letting go. */
function* checkLetGo(desk: string, heard: Heard[]): Iterable<Finding> {
  const down = new Map<string, Heard>();
  const stuck: Heard[] = [];
  for (const key of heard.filter(({ message }) => isKey(message))) {
    const [address = ""] = key.message.split(" ");
    const held = down.get(address);
    if (isKeyUp(key.message)) down.delete(address);
    else down.set(address, key);
    if (held && down.has(address)) stuck.push(held);
  }
  for (const { message, before } of [...stuck, ...down.values()]) {
    yield { kind: "stuck-key", detail: `${desk} heard ${message} at ${Math.round(before)}, and it was not let go` };
  }
}

function isLongAfter(earlier: Heard | undefined, later: Heard): boolean {
  return earlier !== undefined && later.after - earlier.before > LATE_MS;
}
