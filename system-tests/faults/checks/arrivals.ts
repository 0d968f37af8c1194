import type { Cue, Heard, RigDiary, RigTap } from "../rig/rig-diary";

/** A message, and its place among all that its desk heard. */
export interface Placed extends Heard {
  place: number;
}

/** What one desk heard of one tap. */
export interface Arrival {
  tap: RigTap;
  desk: string;
  manner: Cue["manner"];
  heard: Placed[];
}

export interface Hearing {
  desk: string;
  arrivals: Map<RigTap, Arrival>;
  /** What is part of no whole key sequence, or came of no tap. */
  strays: Placed[];
}

export const isKey = (message: string) => message.startsWith("/hog/hardware/");
export const isKeyUp = (message: string) => isKey(message) && message.endsWith(" 0");
export const textOf = (heard: Heard[]) => heard.map(({ message }) => message).join(", ");

/** Tells which tap each message came of: the latest, by then, on the only object that has ever sent it. */
export function hearings(diary: RigDiary): Hearing[] {
  const senders = new Map<string, { manner: Cue["manner"]; taps: RigTap[] }>();
  const lengths = new Set([1]);
  const tapsOn = new Map(Object.keys(diary.cues).map((target) => [target, [] as RigTap[]]));
  for (const tap of diary.taps) tapsOn.get(tap.target)?.push(tap);
  for (const [target, taps] of tapsOn) {
    for (const { manner, messages } of cuesOf(diary, target)) {
      const areKeys = messages.some(isKey);
      for (const text of areKeys ? [messages.join(", ")] : messages) senders.set(text, { manner, taps });
      if (areKeys) lengths.add(messages.length);
    }
  }

  return Object.entries(diary.heard).map(([desk, messages]) => {
    const hearing: Hearing = { desk, arrivals: new Map(), strays: [] };
    const placed = messages.map((heard, place) => ({ ...heard, place }));
    // A playback message may land among keys, so the two are read apart.
    for (const stream of [true, false].map((keys) => placed.filter(({ message }) => isKey(message) === keys))) {
      for (let next = 0; next < stream.length; ) {
        const first = stream[next] as Placed;
        const runs = [...lengths].map((length) => stream.slice(next, next + length));
        const run = runs.find((each) => senders.has(textOf(each))) ?? [first];
        const sender = senders.get(textOf(run));
        const tap = sender?.taps.findLast(({ askedAt }) => askedAt <= first.before);
        if (sender && tap) {
          const heard = [...(hearing.arrivals.get(tap)?.heard ?? []), ...run];
          hearing.arrivals.set(tap, { tap, desk, manner: sender.manner, heard });
        } else hearing.strays.push(...run);
        next += run.length;
      }
    }
    return hearing;
  });
}

/** All that an object has ever sent. */
export function cuesOf(diary: RigDiary, target: string): Cue[] {
  return (diary.cues[target] ?? []).flatMap(({ value }) => value ?? []);
}

/** The desks for which a tap's answer says "sent". */
export function toldSent(diary: RigDiary, { answer }: RigTap): string[] {
  const consoles = answer?.consoles.filter(({ outcome }) => outcome === "sent") ?? [];
  return consoles.map(({ id }) => deskOf(diary, id));
}

export function deskOf(diary: RigDiary, consoleId: string): string {
  return diary.consoles[consoleId]?.desk ?? `unknown console ${consoleId}`;
}

export function labelOf({ triggerId, askedAt, answer }: RigTap): string {
  return `${triggerId} (asked at ${Math.round(askedAt)}, ${answer?.code ?? "no answer"})`;
}
