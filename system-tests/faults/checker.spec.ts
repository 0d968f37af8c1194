import { expect, test } from "@playwright/test";
import type { Op } from "../support/model";
import { check } from "./checker";
import type { Kind } from "./checks/findings";
import type { Copy, Diary, EndState } from "./diary";
import { emptyRigDiary } from "./rig/rig-diary";

function soundRun(): { diary: Diary; end: EndState } {
  const place = { y: 0, width: 2, height: 2 };
  const edit = (version: number, ...ops: Op[]) => ({ editId: `e${version}`, boardId: "b", ops, versions: [version] });
  const copy = () => ({
    objects: [{ id: "list", name: "Opening" }],
    tiles: [
      { id: "left", boardId: "b", objectId: "list", x: -2, ...place },
      { id: "right", boardId: "b", objectId: "list", x: 0, ...place },
    ],
  });
  const diary: Diary = {
    edits: [
      edit(4, { op: "update", id: "left", x: -2 }),
      edit(2, { op: "add", id: "left", objectId: "list", x: 8, ...place }),
      edit(3, { op: "add", id: "right", objectId: "list", x: 0, ...place }),
      edit(5, { op: "add", id: "doomed", objectId: "scene", x: 4, ...place }),
      { editId: "refused", boardId: "b", ops: [{ op: "remove", id: "right" }], versions: [] },
    ],
    objects: new Map([
      ["list", "Opening"],
      ["scene", null],
    ]),
    taps: [
      { triggerId: "sent", address: "/1", askedAt: [0, 5000], answers: ["sent", "sent"] },
      { triggerId: "expired", address: "/2", askedAt: [10], answers: ["expired"] },
      { triggerId: "cut off", address: "/3", askedAt: [20], answers: ["unavailable"] },
      { triggerId: "touched", address: "/5", askedAt: [30], answers: ["sent"], touch: { blockedMs: 0 } },
      { triggerId: "stalled", address: "/6", askedAt: [40], answers: [], touch: { blockedMs: 2000 } },
    ],
    packets: [
      { address: "/1", after: 0, before: 10 },
      { address: "/3", after: 900, before: 3000 },
      { address: "/5", after: 40, before: 3000 },
    ],
    rig: emptyRigDiary(),
    surprises: [],
  };
  const history = [
    { triggerId: "sent", outcome: "sent" },
    { triggerId: "touched", outcome: "sent" },
    { triggerId: "cut off", outcome: "unknown" },
  ];
  const boards = [{ id: "b", version: 6, cascades: 1 }];
  return { diary, end: { server: copy(), boards, devices: [copy()], history, published: ["touched", "sent"] } };
}

type Breakage = (diary: Diary, end: EndState, everywhere: (change: (copy: Copy) => unknown) => void) => unknown;

const first = <T>(list: T[]) => list[0] as T;

const BREAKAGES: [Kind, string, Breakage][] = [
  ["lost-edit", "an added tile is missing", (_, __, everywhere) => everywhere(({ tiles }) => tiles.pop())],
  ["lost-edit", "a move is missing", (_, __, everywhere) => everywhere(({ tiles }) => (first(tiles).x = 8))],
  ["lost-edit", "a rename is missing", ({ objects }) => objects.set("list", "Finale")],
  [
    "lost-edit",
    "a deleted object is back",
    (_, __, all) => all(({ objects }) => objects.push({ id: "scene", name: "" })),
  ],
  ["lost-edit", "two edits got one version", ({ edits }) => (first(edits).versions = [3])],
  ["lost-edit", "the version went back", (_, { boards }) => (first(boards).version = 4)],
  ["repeated-edit", "a repeat got a new version", ({ edits }) => first(edits).versions.push(6)],
  ["repeated-edit", "there is a version too many", (_, { boards }) => first(boards).version++],
  [
    "overlap",
    "two tiles share a cell",
    ({ edits }, _, everywhere) => {
      first(edits).ops = [{ op: "update", id: "left", x: -1 }];
      everywhere(({ tiles }) => (first(tiles).x = -1));
    },
  ],
  [
    "orphan-tile",
    "a tile outlived its object",
    (_, __, everywhere) =>
      everywhere(({ tiles }) => tiles.push({ ...first(tiles), id: "doomed", objectId: "scene", x: 4 })),
  ],
  ["diverged-device", "a device lacks a tile", (_, { devices }) => first(devices).tiles.pop()],
  ["diverged-device", "a device has an old name", (_, { devices }) => (first(first(devices).objects).name = "Old")],
  ["repeated-tap", "a repeat fired", ({ packets }) => packets.push({ address: "/1", after: 5000, before: 5010 })],
  ["late-tap", "a tap waited", ({ packets }) => Object.assign(first(packets), { after: 1200, before: 1210 })],
  ["late-touch", "a stalled page fired", ({ packets }) => packets.push({ address: "/6", after: 2040, before: 2050 })],
  ["unasked-tap", "nobody tapped it", ({ packets }) => packets.push({ address: "/4", after: 50, before: 60 })],
  ["unasked-tap", "a refused tap fired", ({ packets }) => packets.push({ address: "/2", after: 50, before: 60 })],
  ["missing-packet", "a sent tap never came", ({ packets }) => packets.shift()],
  ["missing-history", "a sent tap is not listed", (_, { history }) => history.shift()],
  ["missing-history", "a tap that was cut off fired and is not listed", (_, { history }) => history.pop()],
  ["missing-event", "a sent tap is not on Kafka", (_, { published }) => published.pop()],
  ["false-event", "a refused tap is on Kafka", (_, { published }) => published.push("expired")],
  ["surprise", "a request got a 500", ({ surprises }) => surprises.push("500 internal")],
];

test("the checker passes a sound run", () => {
  const { diary, end } = soundRun();
  expect(check(diary, end).violations).toEqual([]);
});

test("the checker counts a touch only if it fired, or was blocked for too long to fire", () => {
  const { diary, end } = soundRun();
  expect(check(diary, end).judged).toMatchObject({ "age: ordinary touches": 1, "age: touches in a stall": 1 });
  for (const tap of diary.taps)
    if (tap.touch) Object.assign(tap, { answers: [], touch: { blockedMs: tap.touch.blockedMs / 2 } });
  expect(check(diary, end).unjudged).toEqual(
    expect.arrayContaining(["age: ordinary touches", "age: touches in a stall"]),
  );
});

for (const [kind, story, breakage] of BREAKAGES) {
  test(`the checker reports ${kind} when ${story}`, () => {
    const { diary, end } = soundRun();
    breakage(diary, end, (change) => [end.server, ...end.devices].forEach(change));
    expect(check(diary, end).violations.map((violation) => violation.kind)).toContain(kind);
  });
}
