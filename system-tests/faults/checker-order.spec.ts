import { RELEASE_ALL } from "./rig/rig-diary";
import { judges, type Story } from "./rig/stories";

const BARRIERS = [RELEASE_ALL, "master", "macro", "ownKeys"] as const;
const UPS = ["/hog/hardware/backspace 0", "/hog/hardware/pig 0", "/hog/hardware/fixture 0"];

/** A plot whose first keys go out, as far as `fixture` under `pig`. */
const brokenOff: Story = (run) => {
  run.tap("plot");
  run.hear(run.messages("plot").slice(0, 6));
  run.wait(5000);
};

judges("taps are heard in their order", [], (run) => {
  run.burst([RELEASE_ALL, "scene", "group", "macro", "media"], [RELEASE_ALL, "scene", "group", "macro", "media"]);
});
judges("playback messages pass a selection", [], (run) => {
  run.burst(["group", "scene", "media"], ["scene", "media", "group"]);
});
judges("a playback message lands among a selection's keys", [], (run) => {
  const [group, scene] = [run.tap("group"), run.tap("scene")];
  run.hear(run.messages("group").toSpliced(3, 0, ...run.messages("scene")));
  for (const tap of [scene, group]) run.answer(tap, "sent", "house");
});
judges("taps on two sockets cross", [], (run) => {
  const taps = [run.tap(RELEASE_ALL, "one"), run.tap("scene", "two")];
  run.hear([...run.messages("scene"), ...run.messages(RELEASE_ALL)]);
  for (const tap of taps) run.answer(tap, "sent", "house");
});

for (const barrier of BARRIERS) {
  judges(`a Go passes ${barrier}`, ["out-of-order"], (run) => run.burst([barrier, "scene"], ["scene", barrier]));
  judges(`${barrier} passes a Go`, ["out-of-order"], (run) => run.burst(["scene", barrier], [barrier, "scene"]));
  judges(`${barrier} passes a selection`, ["out-of-order"], (run) => run.burst(["group", barrier], [barrier, "group"]));
}
judges("two Gos swap", ["out-of-order"], (run) => run.burst(["list", "scene"], ["scene", "list"]));
judges("two selections swap", ["out-of-order"], (run) => run.burst(["group", "plot"], ["plot", "group"]));
judges("a selection passes a Go", ["out-of-order"], (run) => run.burst(["scene", "group"], ["group", "scene"]));
judges("a Go comes before the last key of Release All", ["out-of-order"], (run) => {
  const taps = [run.tap(RELEASE_ALL), run.tap("scene")];
  run.hear(run.messages(RELEASE_ALL).toSpliced(-1, 0, ...run.messages("scene")));
  for (const tap of taps) run.answer(tap, "sent", "house");
});
judges("a Go passes one that was answered on another socket", ["out-of-order"], (run) => {
  run.answer(run.tap("list", "one"), "sent", "house");
  run.answer(run.tap("scene", "two"), "sent", "house");
  run.hear([...run.messages("scene"), ...run.messages("list")]);
});

judges("a sequence breaks off and its keys are let go much later", [], (run) => {
  brokenOff(run);
  run.hear(UPS);
  run.fire("plot");
});
judges("a sequence breaks off after its last key went down, and is refused", [], (run) => {
  const tap = run.tap("master");
  run.hear(run.messages("master").slice(0, 1));
  run.wait(5000);
  run.hear(run.messages("master").slice(1));
  run.answer(tap, "expired");
});
judges("a sequence is finished after a freeze", ["late-keys"], (run) => {
  brokenOff(run);
  run.hear(run.messages("plot").slice(6));
});
judges("a sequence goes on for one key after a freeze", ["garbled-keys"], (run) => {
  brokenOff(run);
  run.hear([...run.messages("plot").slice(6, 10), ...UPS]);
});
judges("a broken sequence leaves its keys down", ["stuck-key"], brokenOff);
judges("only the next sequence lifts a broken one's keys", ["stuck-key"], (run) => {
  brokenOff(run);
  run.fire("plot");
});
judges("two sequences interleave", ["garbled-keys", "missing-packet"], (run) => {
  const taps = [run.tap("group", "one"), run.tap("master", "two")];
  run.hear(run.messages("group").toSpliced(6, 0, ...run.messages("master")));
  for (const tap of taps) run.answer(tap, "sent", "house");
});
judges("keys come of no tap", ["garbled-keys"], (run) => run.hear(run.messages("group")));

judges("a Go comes of no tap", ["unasked-tap"], (run) => run.hear(run.messages("scene")));
judges("a refused sequence is typed", ["unasked-tap"], (run) => {
  run.refuse("group", "too-many-requests");
  run.hear(run.messages("group"));
});
judges("a Go waits too long behind a barrier", ["late-tap"], (run) => {
  const tap = run.tap("scene");
  run.wait(1200);
  run.hear(run.messages("scene"));
  run.answer(tap, "sent", "house");
});
judges("Release All is typed twice", ["repeated-tap", "misrouted"], (run) => {
  run.fire(RELEASE_ALL);
  run.hear(run.messages(RELEASE_ALL));
});
