import type { RigDiary, RigTap } from "../rig/rig-diary";
import type { Arrival, Hearing } from "./arrivals";
import { isKeyUp, labelOf, textOf, toldSent } from "./arrivals";
import type { Finding } from "./findings";

// Several seconds' worth. A tap that more than these have passed is late as well.
const NEIGHBOURS = 60;

/** A desk hears taps in their order, except that a playback message may pass a selection's keys. */
export function* checkOrder(diary: RigDiary, { desk, arrivals }: Hearing): Iterable<Finding> {
  const inTapOrder = diary.taps.flatMap((tap) => arrivals.get(tap) ?? []);
  for (const [index, earlier] of inTapOrder.entries()) {
    const end = lastPlace(diary, earlier);
    for (const [distance, later] of inTapOrder.slice(index + 1, index + 1 + NEIGHBOURS).entries()) {
      const sharesSocket = earlier.tap.socket !== undefined && earlier.tap.socket === later.tap.socket;
      const wasAnswered = isAnsweredBefore(earlier.tap, later.tap);
      if (!sharesSocket && !wasAnswered) continue;
      if (earlier.manner === "selection" && later.manner === "playback" && !wasAnswered) continue;

      if (!wasAnswered) {
        yield "order: in flight together";
        if (earlier.manner === "barrier") yield "order: behind a barrier";
        if (later.manner === "barrier") yield "order: ahead of a barrier";
      } else if (distance === 0) yield "order: after an answer";

      if (later.heard.some(({ place }) => place < end)) {
        const [passing, passed] = [later, earlier].map(({ tap, heard }) => `${textOf(heard)} of ${labelOf(tap)}`);
        yield { kind: "out-of-order", detail: `at ${desk}, ${passing} passed ${passed}` };
      }
    }
  }
}

/** Only "sent" counts, since "unavailable" may come from the front door while the tap is still on its way. */
function isAnsweredBefore({ answer }: RigTap, later: RigTap): boolean {
  return answer?.code === "sent" && answer.at <= later.askedAt;
}

/** The keys of a sequence that broke off may be let go at any time. */
function lastPlace(diary: RigDiary, { tap, desk, heard }: Arrival): number {
  const isSent = toldSent(diary, tap).includes(desk);
  return heard.findLast(({ message }) => isSent || !isKeyUp(message))?.place ?? 0;
}
