import type { Cue, Layout, RigDiary, RigTap, Write } from "../rig/rig-diary";
import type { Arrival, Hearing } from "./arrivals";
import { deskOf, labelOf, textOf, toldSent } from "./arrivals";
import type { Finding } from "./findings";
import { mayApply } from "./in-force";
import { desksFor, routingCases } from "./routes";

/** These say nothing of what a tap would have sent, or where. */
const UNDECIDED = ["expired", "too-many-requests", "unavailable"];
const BARRED = ["forbidden", "unauthenticated"];

interface Grounds {
  cues: Write<Cue | null>[];
  permits: Write<boolean>[][];
  layouts: Write<Layout>[];
}

/** What a tap sent and where, or why it was refused, must follow from writes that could apply to it. */
export function* checkDecisions(diary: RigDiary, hearings: Hearing[]): Iterable<Finding> {
  for (const tap of diary.taps) {
    const arrivals = hearings.flatMap(({ arrivals }) => arrivals.get(tap) ?? []);
    if (arrivals.length === 0 && (!tap.answer || UNDECIDED.includes(tap.answer.code))) continue;
    const ended = Math.max(tap.answer?.at ?? 0, ...arrivals.map(({ heard }) => heard[0]?.before ?? 0));
    const objectSince = (began: number) => ({
      cues: mayApply(diary.cues[tap.target] ?? [], began, ended),
      permits: tap.needs.map((id) => mayApply(diary.permits[id] ?? [], began, ended)),
    });
    const grounds = { ...objectSince(tap.askedAt), layouts: mayApply(diary.layouts, tap.askedAt, ended) };
    yield* casesOf(diary, tap, grounds);
    if (follows(diary, tap, arrivals, grounds)) continue;

    const heard = arrivals.map(({ desk, heard }) => `${desk} heard ${textOf(heard)}`).join(" and ") || "nothing came";
    const isStale = follows(diary, tap, arrivals, { ...grounds, ...objectSince(0) });
    const overlooked = [grounds.cues, ...grounds.permits].flatMap(([write]) => (write?.change ? [write] : []));
    const writes = overlooked.map(({ change, inForceAt = 0 }) => `${change} in force at ${Math.round(inForceAt)}`);
    const routes = grounds.layouts.flatMap((layout) =>
      grounds.cues.flatMap(({ value }) => (value ? [`[${desksFor(diary, value, layout.value)}]`] : [])),
    );
    yield isStale
      ? { kind: "stale-tap", detail: `${heard} of ${labelOf(tap)}, despite ${writes.join(" and ") || "its making"}` }
      : { kind: "misrouted", detail: `${heard} of ${labelOf(tap)}, which was for ${routes.join(" or ")}` };
  }
}

/** An edit is refused as `locked` exactly while its show may be locked. */
export function* checkLocks(diary: RigDiary): Iterable<Finding> {
  for (const { showId, askedAt, answeredAt, accepted } of diary.edits) {
    const writes = mayApply(diary.permits[showId] ?? [], askedAt, answeredAt);
    if (writes.length === 1 && writes[0]?.change) yield "freshness: lock";
    if (writes.some(({ value }) => value === accepted)) continue;
    const what = accepted ? "accepted in the locked" : "refused in the unlocked";
    yield { kind: "stale-lock", detail: `an edit at ${Math.round(askedAt)} was ${what} show ${showId}` };
  }
}

function follows(diary: RigDiary, tap: RigTap, arrivals: Arrival[], { cues, permits, layouts }: Grounds): boolean {
  const { answer } = tap;
  const mayBe = (writes: Write<unknown>[], wanted: unknown) => writes.some(({ value }) => value === wanted);
  const code = arrivals.length > 0 ? undefined : answer?.code;
  if (code === "unknown-object") return mayBe(cues, null);
  if (code !== undefined && BARRED.includes(code)) return permits.some((writes) => mayBe(writes, false));
  if (!permits.every((writes) => mayBe(writes, true))) return false;

  // One console may refuse what another is sent, but the answer then names both.
  const named = answer?.consoles.map(({ id }) => deskOf(diary, id)) ?? [];
  const reached = new Set([...named, ...arrivals.map(({ desk }) => desk)]);
  const isComplete = answer?.code === "sent" || answer?.code === "no-console";
  return cues.some(({ value: cue }) => {
    if (!cue || !arrivals.every((arrival) => isOf(cue, arrival, toldSent(diary, tap)))) return false;
    return layouts.some(({ value: layout }) => {
      const desks = desksFor(diary, cue, layout);
      return [...reached].every((desk) => desks.includes(desk)) && (!isComplete || reached.size === desks.length);
    });
  });
}

/** Where it was not reported as sent, the start of a cue is enough. */
function isOf({ messages }: Cue, { desk, heard }: Arrival, sentTo: string[]): boolean {
  return textOf(heard) === (sentTo.includes(desk) ? messages : messages.slice(0, heard.length)).join(", ");
}

/** A case counts only where one answer is right, and no write was under way that would excuse another. */
function* casesOf(diary: RigDiary, { target }: RigTap, { cues, permits, layouts }: Grounds): Iterable<Finding> {
  const sole = <Value>(writes: Write<Value>[]) => (writes.length === 1 ? writes[0] : undefined);
  for (const change of [sole(cues), ...permits.map(sole)].map((write) => write?.change)) {
    if (change) yield `freshness: ${change}`;
  }
  const [cue, layout] = [sole(cues.filter(({ value }) => value !== null))?.value, sole(layouts)?.value];
  const isPermitted = permits.flat().every(({ value }) => value);
  if (cue && layout && isPermitted && cues.at(-1)?.value) yield* routingCases(diary, target, cue, layout);
}
