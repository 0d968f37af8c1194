import { down, press, typed, up } from "../support/keys";
import { ACTIONS, type Action, type Dialect, type NewObject } from "../support/model";
import { expect, test } from "../support/test";

/** What each action must send, as oscdump prints it. An action that is left out must be refused. */
type Messages = Partial<Record<Action, string[]>>;

interface Case {
  object: NewObject;
  members?: NewObject[];
  address: Messages;
  /** Keys are the same in every dialect. */
  argument?: Messages;
}

const select = (...keys: string[]): Messages => ({ go: typed(...keys) });

const LIST_15_BY_ADDRESS = {
  halt: ["/hog/playback/halt/0/15 f 1.000000"],
  resume: ["/hog/playback/resume/0/15 f 1.000000"],
  release: ["/hog/playback/release/0/15 f 1.000000"],
};
const LIST_15_BY_ARGUMENT = {
  halt: ["/hog/playback/halt/0 i 15"],
  resume: ["/hog/playback/resume/0 i 15"],
  release: ["/hog/playback/release/0 i 15"],
};

const CASES: Record<string, Case> = {
  group: { object: { type: "group", number: 10 }, address: select("group", "one", "zero") },
  intensity: { object: { type: "intensity", number: 23 }, address: select("intensity", "two", "three") },
  position: { object: { type: "position", number: "4.5" }, address: select("position", "four", "period", "five") },
  colour: { object: { type: "colour", number: 67 }, address: select("colour", "six", "seven") },
  beam: { object: { type: "beam", number: 8 }, address: select("beam", "eight") },
  effect: { object: { type: "effect", number: 99 }, address: select("effect", "nine", "nine") },
  plot: {
    object: { type: "plot", number: 3 },
    address: {
      go: [
        ...press("backspace", "backspace"),
        down("pig"),
        ...press("fixture"),
        up("pig"),
        ...press("three", "enter"),
        up("pig"),
      ],
    },
  },
  list: {
    object: { type: "list", number: 15 },
    address: { go: ["/hog/playback/go/0/15 f 1.000000"], ...LIST_15_BY_ADDRESS },
    argument: { go: ["/hog/playback/go/0 i 15"], ...LIST_15_BY_ARGUMENT },
  },
  "list with a cue": {
    object: { type: "list", number: 15, cue: "2" },
    address: { go: ["/hog/playback/go/0/15.2 f 1.000000"], ...LIST_15_BY_ADDRESS },
    argument: { go: ["/hog/playback/go/0 f 15.200000"], ...LIST_15_BY_ARGUMENT },
  },
  "list with cue 10, which a float would turn into cue 1": {
    object: { type: "list", number: 15, cue: "10" },
    address: { go: ["/hog/playback/go/0/15.10 f 1.000000"], ...LIST_15_BY_ADDRESS },
    argument: LIST_15_BY_ARGUMENT,
  },
  "list with a point cue": {
    object: { type: "list", number: 15, cue: "2.5" },
    address: { go: ["/hog/playback/go/0/15.2.5 f 1.000000"], ...LIST_15_BY_ADDRESS },
    argument: LIST_15_BY_ARGUMENT,
  },
  scene: {
    object: { type: "scene", number: 4 },
    address: {
      go: ["/hog/playback/go/1/4 f 1.000000"],
      halt: ["/hog/playback/halt/1/4 f 1.000000"],
      release: ["/hog/playback/release/1/4 f 1.000000"],
    },
    argument: {
      go: ["/hog/playback/go/1 i 4"],
      halt: ["/hog/playback/halt/1 i 4"],
      release: ["/hog/playback/release/1 i 4"],
    },
  },
  macro: {
    object: { type: "macro", number: 7 },
    address: {
      go: ["/hog/playback/go/2/7 f 1.000000"],
      halt: ["/hog/playback/halt/2/7 f 1.000000"],
      release: ["/hog/playback/release/2/7 f 1.000000"],
    },
    argument: {
      go: ["/hog/playback/go/2 i 7"],
      halt: ["/hog/playback/halt/2 i 7"],
      release: ["/hog/playback/release/2 i 7"],
    },
  },
  "batch on a master": {
    object: { type: "batch", number: 1, master: 12 },
    address: { go: press("go/12"), halt: press("pause/12") },
  },
  "batch of members": {
    object: { type: "batch", number: 2 },
    members: [
      { type: "list", number: 15 },
      { type: "scene", number: 4 },
    ],
    address: {
      go: ["/hog/playback/go/0/15 f 1.000000", "/hog/playback/go/1/4 f 1.000000"],
      halt: ["/hog/playback/halt/0/15 f 1.000000", "/hog/playback/halt/1/4 f 1.000000"],
      release: ["/hog/playback/release/0/15 f 1.000000", "/hog/playback/release/1/4 f 1.000000"],
    },
    argument: {
      go: ["/hog/playback/go/0 i 15", "/hog/playback/go/1 i 4"],
      halt: ["/hog/playback/halt/0 i 15", "/hog/playback/halt/1 i 4"],
      release: ["/hog/playback/release/0 i 15", "/hog/playback/release/1 i 4"],
    },
  },
};

/** The string dialect carries as text exactly what the address dialect has at the end of the address. */
const asText = (message: string) => message.replace(/^(\/hog\/playback\/\w+\/\d)\/(\S+) f 1.000000$/, '$1 s "$2"');

function expectedOf(example: Case, dialect: Dialect, action: Action): string[] | undefined {
  return dialect === "string" ? example.address[action]?.map(asText) : (example[dialect] ?? example.address)[action];
}

for (const dialect of ["address", "argument", "string"] satisfies Dialect[]) {
  test.describe(`in the ${dialect} dialect, each action sends its own messages on every transport, or is refused:`, () => {
    for (const [name, example] of Object.entries(CASES)) {
      test(name, async ({ api, show, desk, openHog }) => {
        const consoles = [desk, await openHog("tcp-slip"), await openHog("tcp-length")];
        for (const { settings } of consoles) await api.createConsole(show.id, { ...settings, dialect });
        const members =
          example.members && (await Promise.all(example.members.map((m) => api.createObject(show.id, m))));
        const object = await api.createObject(show.id, { ...example.object, members: members?.map(({ id }) => id) });

        for (const action of ACTIONS) {
          const expected = expectedOf(example, dialect, action);
          const answer = await api.send("POST", "/triggers", { objectId: object.id, action });
          expect(answer.outcome, action).toBe(expected ? "200" : "422 unsupported-action");
          for (const console of consoles) {
            expect(
              await console.take(expected?.length),
              `${action} over ${console.settings.transport ?? "udp"}`,
            ).toEqual(expected ?? []);
          }
        }
      });
    }
  });
}

test("a batch with neither master nor members is refused", async ({ api, show, desk }) => {
  await api.createConsole(show.id, desk.settings);
  const batch = await api.createObject(show.id, { type: "batch", number: 1 });

  expect((await api.send("POST", "/triggers", { objectId: batch.id })).outcome).toBe("422 not-configured");
  expect(await desk.take()).toEqual([]);
});
