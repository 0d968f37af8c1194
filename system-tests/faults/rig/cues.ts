import type { NewObject } from "../../support/model";
import type { Cue } from "./rig-diary";

/** An object, and what the manual says that a Go on it sends. */
export interface Design {
  fields: NewObject;
  cue: Cue;
}

const DIGITS = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
const PLAYBACK_KINDS = { list: 0, scene: 1, macro: 2 };

const down = (key: string) => `/hog/hardware/${key} 1`;
const up = (key: string) => `/hog/hardware/${key} 0`;
const press = (...keys: string[]) => keys.flatMap((key) => [down(key), up(key)]);
const withPig = (key: string) => [down("pig"), ...press(key), up("pig")];
const enter = (number: number) => press(...[...`${number}`].map((digit) => `${DIGITS[Number(digit)]}`), "enter");
const CLEAR = press("backspace", "backspace");

export const RELEASE_ALL_CUE: Cue = { manner: "barrier", messages: [...withPig("release"), up("pig")], aimedAt: [] };

export function playback(type: keyof typeof PLAYBACK_KINDS, number: number): Design {
  const message = `/hog/playback/go/${PLAYBACK_KINDS[type]}/${number} 1`;
  return design({ type, number }, type === "macro" ? "barrier" : "playback", [message]);
}

export function selection(type: "group" | "colour" | "plot", number: number): Design {
  const keys =
    type === "plot" ? [...withPig("fixture"), ...enter(number), up("pig")] : [...press(type), ...enter(number)];
  return design({ type, number }, "selection", [...CLEAR, ...keys]);
}

/** The number is also the master's, so it is at most 90. */
export function masterBatch(number: number): Design {
  return design({ type: "batch", number, master: number }, "barrier", press(`go/${number}`));
}

export function memberBatch(number: number, members: { id: string; cue: Cue }[]): Design {
  const messages = members.flatMap(({ cue }) => cue.messages);
  return design({ type: "batch", number, members: members.map(({ id }) => id) }, "playback", messages);
}

export function ownMessages(number: number): Design {
  return own(number, "playback", [`/media/${number}/load 1`, `/media/${number}/start 1`]);
}

export function ownKeys(number: number): Design {
  return own(number, "barrier", press(`choose/${number}`, `flash/${number}`));
}

export function aimed({ fields, cue }: Design, ...consoleIds: string[]): Design {
  return { fields: { ...fields, consoleIds }, cue: { ...cue, aimedAt: consoleIds } };
}

function own(number: number, manner: Cue["manner"], lines: string[]): Design {
  const messages = lines
    .map((line) => line.split(" "))
    .map(([address = "", value]) => ({ address, args: [{ type: "f", value: Number(value) }] }));
  return design({ type: "scene", number, messages }, manner, lines);
}

function design(fields: NewObject, manner: Cue["manner"], messages: string[]): Design {
  return { fields, cue: { manner, messages, aimedAt: [] } };
}
