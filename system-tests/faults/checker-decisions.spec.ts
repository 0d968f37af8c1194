import { expect, test } from "@playwright/test";
import { CASES } from "./checks/findings";
import { aimed, playback } from "./rig/cues";
import { MadeUpRun } from "./rig/made-up-run";
import { RELEASE_ALL } from "./rig/rig-diary";
import { judges, type Story } from "./rig/stories";

const RENUMBERED = playback("scene", 50).cue;
const REAIMED = aimed(playback("scene", 1), "effects").cue;

/** Each write, and a tap or an edit that obeys it. */
const WRITES: Record<string, { write: (run: MadeUpRun, inForce: boolean) => void; obey: Story }> = {
  "a new number": {
    write: (run, inForce) => run.revise("scene", "number", RENUMBERED, inForce),
    obey: (run) => run.fire("scene", ["house"], RENUMBERED.messages),
  },
  "a new aim": {
    write: (run, inForce) => run.revise("scene", "aim", REAIMED, inForce),
    obey: (run) => run.fire("scene", ["effects"]),
  },
  "a deletion": {
    write: (run, inForce) => run.revise("scene", "deletion", null, inForce),
    obey: (run) => run.refuse("scene", "unknown-object"),
  },
  "a tile's removal": {
    write: (run, inForce) => run.permit("tile", false, inForce),
    obey: (run) => run.refuse("scene", "forbidden"),
  },
  "a revocation": {
    write: (run, inForce) => run.permit("revocation", false, inForce),
    obey: (run) => run.refuse("scene", "unauthenticated"),
  },
};

for (const [name, { write, obey }] of Object.entries(WRITES)) {
  judges(`a tap obeys ${name}`, [], (run) => {
    write(run, true);
    obey(run);
  });
  judges(`a tap ignores ${name} that was obeyed before a restart`, ["stale-tap"], (run) => {
    write(run, true);
    obey(run);
    run.wait(20_000);
    run.fire("scene");
  });
  judges(`taps differ over ${name} that is not in force`, [], (run) => {
    write(run, false);
    obey(run);
    run.fire("scene");
  });
}
judges("a tap that was begun before a write ignores it", [], (run) => {
  const tap = run.tap("scene");
  run.revise("scene", "deletion", null);
  run.hear(run.messages("scene"));
  run.answer(tap, "sent", "house");
});
judges("a write that is in force ends the doubt over an earlier one", ["stale-tap"], (run) => {
  run.revise("scene", "number", RENUMBERED, false);
  run.revise("scene", "deletion", null);
  run.fire("scene", ["house"], RENUMBERED.messages);
});
judges("a batch still sends a deleted member", ["stale-tap"], (run) => {
  run.revise("media", "member", { ...RENUMBERED, messages: run.messages("media").slice(0, 1) });
  run.fire("media");
});
judges("an object that is there is refused as unknown", ["misrouted"], (run) => run.refuse("scene", "unknown-object"));

judges("a locked show is edited", ["stale-lock"], (run) => {
  run.permit("lock", false);
  run.edit(true);
});
judges("an unlocked show refuses an edit", ["stale-lock"], (run) => {
  run.permit("lock", false);
  run.permit("lock", true);
  run.edit(false);
});
judges("edits differ over a lock that is not in force", [], (run) => {
  run.permit("lock", false, false);
  run.edit(false);
  run.edit(true);
});

const afterTwoLosses: Story = (run) => run.wire(["spare", "effectsThird"], { present: ["spare", "effectsThird"] });

judges("backups take the whole place of deleted consoles", [], (run) => {
  afterTwoLosses(run);
  run.fire("fog", ["effectsThird"]);
  run.fire("scene", ["spare"]);
  run.fire(RELEASE_ALL, ["spare"]);
});
judges("what is aimed at a deleted console is refused", ["misrouted"], (run) => {
  afterTwoLosses(run);
  run.refuse("fog", "no-console");
});
judges("the backup of an aimedOnly console gets an unaimed cue", ["misrouted"], (run) => {
  run.wire(["house", "effectsSpare"]);
  run.fire("scene", ["house", "effectsSpare"]);
});
judges("an aimedOnly console gets Release All", ["misrouted"], (run) => run.fire(RELEASE_ALL, ["house", "effects"]));
judges("an aimed cue goes to another family", ["misrouted"], (run) => run.fire("fog", ["house"]));
judges("a disabled backup is sent a cue that the answer does not name", ["unasked-tap", "misrouted"], (run) => {
  run.fire("scene");
  run.hear(run.messages("scene"), "spare");
});
judges("a console gets a cue after it was switched over", ["misrouted"], (run) => {
  run.wire(["spare", "effects"]);
  run.fire("scene", ["house"]);
});
judges("one of two consoles is left out", ["misrouted"], (run) => run.fire("blackout", ["house"]));
judges("a console that is reported as sent to hears nothing", ["missing-packet"], (run) => {
  run.answer(run.tap("scene"), "sent", "house");
});
judges("a cue with no enabled console is refused", [], (run) => {
  run.wire(["effects"]);
  run.refuse("scene", "no-console");
});
judges("either console gets a cue while a switch-over is unanswered", [], (run) => {
  run.wire(["spare", "effects"], { inForce: false });
  run.fire("scene", ["house"]);
  run.fire("scene", ["spare"]);
});
judges("both consoles get a cue while a switch-over is unanswered", ["misrouted"], (run) => {
  run.wire(["spare", "effects"], { inForce: false });
  run.fire("scene", ["house", "spare"]);
});

test("the checker names every case of a run in which nothing happened", () => {
  expect(new MadeUpRun().verdict.unjudged).toEqual(CASES);
});

test("the checker counts only taps that had one right outcome", () => {
  const run = new MadeUpRun();
  run.revise("scene", "number", RENUMBERED, false);
  run.fire("scene");
  run.revise("list", "deletion", null);
  run.refuse("list", "unavailable");
  expect(run.verdict.unjudged).toEqual(CASES);
  run.refuse("list", "unknown-object");
  run.burst([RELEASE_ALL, "media"], [RELEASE_ALL, "media"]);
  expect(run.verdict.judged).toMatchObject({
    "freshness: number": 0,
    "freshness: deletion": 1,
    "order: behind a barrier": 1,
    "order: ahead of a barrier": 0,
    "routing: Release All": 1,
    "routing: unaimed": 1,
  });
});
