import { isDeepStrictEqual } from "node:util";
import type { Item } from "../support/model";
import type { Copy, Diary, EndState, Tile } from "./diary";
import { tileOf } from "./diary";

export type Kind =
  | "lost-edit"
  | "repeated-edit"
  | "overlap"
  | "orphan-tile"
  | "diverged-device"
  | "repeated-tap"
  | "late-tap"
  | "unasked-tap"
  | "missing-packet"
  | "missing-history"
  | "missing-event"
  | "false-event"
  | "surprise";

export interface Violation {
  kind: Kind;
  detail: string;
}

/** The second that a tap lives, and a little for the step between the server's last look at its clock and the packet. */
const LATE_MS = 1100;

/** Every promise that the diary and the end state show to be broken. It shares no code with Showboard. */
export function check(diary: Diary, end: EndState): Violation[] {
  return [
    ...checkVersions(diary, end),
    ...checkContent(diary, end.server),
    ...checkLayout(end.server),
    ...end.devices.flatMap((copy, index) => differences("diverged-device", `device ${index}`, end.server, copy)),
    ...checkTaps(diary, end),
    ...diary.surprises.map((detail): Violation => ({ kind: "surprise", detail })),
  ];
}

/** Making a board and each edit of it add one to its version, so an edit applied twice leaves a version too many. */
function* checkVersions(diary: Diary, end: EndState): Iterable<Violation> {
  for (const board of end.boards) {
    const acknowledged = diary.edits.filter(({ boardId, versions }) => boardId === board.id && versions.length > 0);
    for (const { editId, versions } of acknowledged) {
      if (new Set(versions).size > 1) yield { kind: "repeated-edit", detail: `${editId} got versions ${versions}` };
    }
    const versions = new Set(acknowledged.map((edit) => edit.versions[0]));
    const unexplained = board.version - 1 - acknowledged.length;
    const detail = `board ${board.id} is at version ${board.version} after ${acknowledged.length} edits`;
    if (unexplained < 0 || versions.size < acknowledged.length) yield { kind: "lost-edit", detail };
    if (unexplained > board.cascades) yield { kind: "repeated-edit", detail };
  }
}

/** The server must hold what comes of replaying the acknowledged edits in the order of their versions. */
function checkContent(diary: Diary, server: Copy): Violation[] {
  const tiles = new Map<string, Tile>();
  const acknowledged = diary.edits.filter(({ versions }) => versions.length > 0);
  for (const { boardId, ops } of acknowledged.sort((a, b) => Number(a.versions[0]) - Number(b.versions[0]))) {
    for (const op of ops) {
      if (op.op === "remove") tiles.delete(op.id);
      else tiles.set(op.id, tileOf(boardId, { ...tiles.get(op.id), ...op } as Item));
    }
  }
  const isLive = ({ objectId }: Tile) => typeof diary.objects.get(objectId) === "string";
  const objects = [...diary.objects].flatMap(([id, name]) => (name === null ? [] : [{ id, name }]));
  const expected = { objects, tiles: [...tiles.values()].filter(isLive) };
  return differences("lost-edit", "the server", expected, { ...server, tiles: server.tiles.filter(isLive) });
}

function* checkLayout({ objects, tiles }: Copy): Iterable<Violation> {
  const objectIds = new Set(objects.map(({ id }) => id));
  const taken = new Map<string, string>();
  for (const tile of tiles) {
    if (!objectIds.has(tile.objectId)) yield { kind: "orphan-tile", detail: `${tile.id} shows ${tile.objectId}` };
    for (let cell = 0; cell < tile.width * tile.height; cell++) {
      const place = `${tile.boardId} ${tile.x + (cell % tile.width)},${tile.y + Math.floor(cell / tile.width)}`;
      if (taken.has(place)) yield { kind: "overlap", detail: `${tile.id} and ${taken.get(place)} at ${place}` };
      taken.set(place, tile.id);
    }
  }
}

function* checkTaps(diary: Diary, end: EndState): Iterable<Violation> {
  const fired = new Set<string>();
  for (const packet of diary.packets) {
    const asked = (at: number) => at <= packet.before;
    const tap = diary.taps.findLast(({ address, askedAt }) => address === packet.address && askedAt.some(asked));
    // Only "unavailable" leaves the outcome open. Any other refusal promises that nothing was sent.
    if (!tap || tap.answers.some((answer) => answer !== "sent" && answer !== "unavailable")) {
      yield { kind: "unasked-tap", detail: `${packet.address} came of ${JSON.stringify(tap)}` };
      continue;
    }
    const age = packet.after - Math.max(...tap.askedAt.filter(asked));
    if (fired.has(tap.triggerId)) yield { kind: "repeated-tap", detail: tap.triggerId };
    if (age > LATE_MS) yield { kind: "late-tap", detail: `${tap.triggerId} came after ${Math.round(age)} ms` };
    fired.add(tap.triggerId);
  }
  const history = new Map(end.history.map(({ triggerId, outcome }) => [triggerId, outcome]));
  const published = new Set(end.published);
  for (const { triggerId: detail, answers } of diary.taps) {
    const sent = answers.includes("sent");
    const honest = sent ? ["sent"] : ["sent", "unknown"];
    if (sent && !fired.has(detail)) yield { kind: "missing-packet", detail };
    if ((sent || fired.has(detail)) && !honest.includes(history.get(detail) ?? ""))
      yield { kind: "missing-history", detail };
    if ((sent || history.get(detail) === "sent") && !published.has(detail)) yield { kind: "missing-event", detail };
  }
  for (const detail of published) if (!fired.has(detail)) yield { kind: "false-event", detail };
}

function differences(kind: Kind, holder: string, expected: Copy, actual: Copy): Violation[] {
  const byId = ({ objects, tiles }: Copy) => new Map([...objects, ...tiles].map((thing) => [thing.id, thing]));
  const [wanted, held] = [byId(expected), byId(actual)];
  return [...new Set([...wanted.keys(), ...held.keys()])]
    .filter((id) => !isDeepStrictEqual(wanted.get(id), held.get(id)))
    .map((id) => ({
      kind,
      detail: `${holder} has ${JSON.stringify(held.get(id))}, not ${JSON.stringify(wanted.get(id))}`,
    }));
}
