import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { FakeNetwork } from "../testing/fake-network";
import { NO_ANSWER, OFFLINE, type TapOutcome, TOO_LATE } from "./outcome";
import { TriggerLink } from "./trigger-link";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const TAP = { objectId: "object", objectVersion: 2, itemId: "item", action: "go" } as const;

function startedLink() {
  const network = new FakeNetwork();
  const link = new TriggerLink(network.connect);
  const outcomes: TapOutcome[] = [];
  link.start();
  return {
    network,
    outcomes,
    tick: (now = 1_000_000) => network.latest.deliver({ type: "tick", now }),
    tap: (madeAt = performance.now()) => link.fire(TAP, madeAt, (outcome) => outcomes.push(outcome)),
    answer: (result: object, index = 0) =>
      network.latest.deliver({ type: "result", triggerId: network.allSent[index]?.triggerId, ...result }),
  };
}

it("stamps a tap with the server's time, whatever the device's clock says", () => {
  const { network, tick, tap } = startedLink();
  tick(5_000_000);
  vi.setSystemTime(0);
  vi.advanceTimersByTime(300);
  tap();
  expect(network.allSent).toEqual([{ type: "trigger", triggerId: expect.any(String), sentAt: 5_000_300, ...TAP }]);
});

it("stamps a tap with the time of the input, not of its handling", () => {
  const { network, tick, tap } = startedLink();
  tick(5_000_000);
  vi.advanceTimersByTime(900);
  tap(performance.now() - 800);
  expect(network.allSent).toMatchObject([{ sentAt: 5_000_100 }]);
});

it("refuses an old input at once, and sends it to the history with a date that no server accepts", () => {
  const { network, outcomes, tick, tap, answer } = startedLink();
  tick();
  tap(performance.now() - 1001);
  expect(outcomes).toEqual([TOO_LATE]);
  answer({ outcome: "refused", code: "expired" });
  vi.advanceTimersByTime(2000);
  expect(outcomes).toEqual([TOO_LATE]);
  expect(network.allSent).toMatchObject([{ sentAt: 0 }]);
});

it("goes by a restarted server's own clock, even one that is behind", () => {
  const { network, tick, tap } = startedLink();
  tick(9_000_000);
  network.latest.drop();
  vi.advanceTimersByTime(500);
  tick(2_000_000);
  tap(performance.now() - 600);
  expect(network.allSent).toMatchObject([{ sentAt: 1_999_400 }]);
});

it("matches each answer to its own tap", () => {
  const { outcomes, tick, tap, answer } = startedLink();
  tick();
  tap();
  tap();
  answer({ outcome: "refused", code: "no-console", detail: "Add a console." }, 1);
  answer({ outcome: "sent", consoles: [{ id: "main", outcome: "sent" }] }, 0);
  vi.advanceTimersByTime(10_000);
  expect(outcomes).toEqual([
    { kind: "failed", cause: "No console", detail: "Not sent. Add a console." },
    { kind: "sent" },
  ]);
});

it("says when only some consoles got a tap", () => {
  const { outcomes, tick, tap, answer } = startedLink();
  tick();
  tap();
  answer({ outcome: "sent", consoles: [{ outcome: "sent" }, { outcome: "refused" }] });
  expect(outcomes).toMatchObject([{ kind: "partial", cause: "Sent to 1 of 2" }]);
});

it("fails taps at once while offline, and sends none of them on return", () => {
  const { network, outcomes, tick, tap } = startedLink();
  tap();
  tick();
  network.latest.drop();
  tap();
  vi.advanceTimersByTime(1000);
  tap();
  tick();
  expect(outcomes).toEqual([OFFLINE, OFFLINE, OFFLINE]);
  expect(network.allSent).toEqual([]);
});

it("reports an unanswered tap as unknown, once, and never resends it", () => {
  const { network, outcomes, tick, tap } = startedLink();
  tick();
  tap();
  vi.advanceTimersByTime(5000);
  tick();
  expect(network.sockets).toHaveLength(2);
  expect(outcomes).toEqual([NO_ANSWER]);
  expect(network.allSent).toHaveLength(1);
});

it("settles an unknown tap when its answer comes late", () => {
  const { outcomes, tick, tap, answer } = startedLink();
  tick();
  tap();
  vi.advanceTimersByTime(2000);
  answer({ outcome: "sent" });
  expect(outcomes).toEqual([NO_ANSWER, { kind: "sent" }]);
});
