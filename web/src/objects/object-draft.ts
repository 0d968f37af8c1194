import { changedFields } from "../api/patch";
import type { ObjectPatch, ObjectType, OwnMessage, ShowObject } from "../api/types";

export interface MessageDraft {
  address: string;
  args: { type: OwnMessage["args"][number]["type"]; text: string }[];
}

/** An object as its form holds it. Numbers stay text, so that they never pass through a float. */
export interface ObjectDraft {
  type: ObjectType;
  number: string;
  cue: string;
  name: string;
  color: string;
  outlined: boolean;
  batchBy: "master" | "members";
  master: string;
  members: string[];
  /** Empty for an object that sends its driver's commands. */
  messages: MessageDraft[];
  consoleIds: string[];
}

export function blankDraft(type: ObjectType, number: string): ObjectDraft {
  return {
    type,
    number,
    cue: "",
    name: "",
    color: "gray",
    outlined: false,
    batchBy: "master",
    master: "",
    members: [],
    messages: [],
    consoleIds: [],
  };
}

export function draftOf(object: ShowObject): ObjectDraft {
  const { type, number, cue, name, color, outlined, master, members, consoleIds } = object;
  const batchBy = members.length > 0 ? "members" : "master";
  const messages = object.messages.map(({ address, args }) => ({
    address,
    args: args.map((arg) => ({ type: arg.type, text: `${arg.value ?? ""}` })),
  }));
  return {
    type,
    number,
    cue: cue ?? "",
    name,
    color,
    outlined,
    batchBy,
    master: String(master ?? ""),
    members,
    messages,
    consoleIds,
  };
}

/** Text that is no number is sent as it is, for the server to refuse by name. */
function argumentOf({ type, text }: MessageDraft["args"][number]): OwnMessage["args"][number] {
  if (type === "T" || type === "F") return { type };
  return {
    type,
    value: type !== "s" && /^-?\d*\.?\d+(e[+-]?\d+)?$/i.test(decimal(text)) ? Number(decimal(text)) : text,
  };
}

// In many languages the decimal keypad of a tablet offers only a comma.
const decimal = (text: string) => text.trim().replace(",", ".");

/** Null stands for an optional field left empty, and for one that the draft's type does not have. */
export function fieldsOf(draft: ObjectDraft): ObjectPatch & { type: ObjectType; number: string } {
  const { type, color, outlined, master, members } = draft;
  const batchBy = type === "batch" && draft.messages.length === 0 ? draft.batchBy : undefined;
  return {
    type,
    number: decimal(draft.number),
    cue: (type === "list" && decimal(draft.cue)) || null,
    name: draft.name.trim() || null,
    color,
    outlined,
    master: batchBy === "master" && master !== "" ? Number(master) : null,
    members: batchBy === "members" && members.length > 0 ? members : null,
    messages:
      draft.messages.length > 0
        ? draft.messages.map(({ address, args }) => ({ address, args: args.map(argumentOf) }))
        : null,
    consoleIds: draft.consoleIds.length > 0 ? draft.consoleIds : null,
  };
}

export function patchOf(before: ObjectDraft, after: ObjectDraft): ObjectPatch {
  return changedFields(fieldsOf(before), fieldsOf(after));
}
