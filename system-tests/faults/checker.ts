import { isDeepStrictEqual } from "node:util";
import type { Item } from "../support/model";
import { hearings } from "./checks/arrivals";
import { checkDecisions, checkLocks } from "./checks/decisions";
import { checkDelivery } from "./checks/delivery";
import type { Case, Finding, Kind, Violation } from "./checks/findings";
import { CASES, LATE_MS } from "./checks/findings";
import { checkKeys } from "./checks/keys";
import { checkOrder } from "./checks/order";
import type { Copy, Diary, EndState, Tile } from "./diary";
import { tileOf } from "./diary";
import type { RigDiary } from "./rig/rig-diary";

export interface Verdict {
  violations: Violation[];
  /** How many of each case were judged. */
  judged: Partial<Record<Case, number>>;
  /** The cases of which there was none. */
  unjudged: Case[];
}

/** Every promise that the diary and the end state show to be broken. It shares no code with Showboard. */
export function check(diary: Diary, end: EndState): Verdict {
  return verdictOf([
    ...checkVersions(diary, end),
    ...checkContent(diary, end.server),
    ...checkLayout(end.server),
    ...end.devices.flatMap((copy, index) => differences("diverged-device", `device ${index}`, end.server, copy)),
    ...checkTaps(diary, end),
    ...touchCases(diary),
    ...checkRig(diary.rig),
    ...diary.surprises.map((detail): Violation => ({ kind: "surprise", detail })),
  ]);
}

/** The cases that a run which is still going on has yet to meet. */
export function unjudgedSoFar(diary: Diary): Case[] {
  return verdictOf([...touchCases(diary), ...checkRig(diary.rig)]).unjudged;
}

/** The figures of a verdict, a line each. */
export function summarise({ violations, judged }: Verdict): string {
  const kinds = [...new Set(violations.map(({ kind }) => kind))];
  return [
    ...Object.entries(judged).map(([name, count]) => `judged ${name}: ${count}`),
    `${violations.length} violations`,
    ...kinds.map((kind) => `  ${kind}: ${violations.filter((violation) => violation.kind === kind).length}`),
  ].join("\n");
}

function verdictOf(findings: Finding[]): Verdict {
  const judged: Verdict["judged"] = Object.fromEntries(CASES.map((name) => [name, 0]));
  for (const finding of findings) if (typeof finding === "string") judged[finding] = (judged[finding] ?? 0) + 1;
  const violations = findings.filter((finding) => typeof finding !== "string");
  return { violations, judged, unjudged: CASES.filter((name) => judged[name] === 0) };
}

function* checkRig(diary: RigDiary): Iterable<Finding> {
  const desks = hearings(diary);
  for (const hearing of desks) {
    yield* checkDelivery(diary, hearing);
    yield* checkKeys(diary, hearing);
    yield* checkOrder(diary, hearing);
  }
  yield* checkDecisions(diary, desks);
  yield* checkLocks(diary);
}

/** A touch in a stall counts if the page could not get to it in time. An ordinary one counts if it fired. */
function* touchCases({ taps }: Diary): Iterable<Case> {
  for (const { touch, answers } of taps) {
    if (touch?.blockedMs === 0 && answers.includes("sent")) yield "age: ordinary touches";
    if (touch && touch.blockedMs > LATE_MS) yield "age: touches in a stall";
  }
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
    const late = tap.touch ? "late-touch" : "late-tap";
    if (age > LATE_MS) yield { kind: late, detail: `${tap.triggerId} came after ${Math.round(age)} ms` };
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
