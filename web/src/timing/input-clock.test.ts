import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { InputClock } from "./input-clock";
import { BEAT_MS, Pulse } from "./pulse";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function aPage() {
  const pulse = new Pulse();
  const clock = new InputClock(pulse);
  const page = {
    clock,
    run(ms: number) {
      for (let passed = 0; passed < ms; passed += BEAT_MS) page.stall(BEAT_MS);
    },
    /** Ends with a beat, as when the timer runs before the inputs that waited. */
    stall(ms: number) {
      vi.advanceTimersByTime(ms);
      pulse.beat();
    },
    /** The age that an input is given whose stamp is `lag` behind the page's clock. */
    ageOf(lag: number) {
      clock.observe(performance.now() - lag);
      return performance.now() - clock.timeOf(performance.now() - lag);
    },
  };
  page.run(60_000);
  return page;
}

it("believes a stamp, whether it is from early or late in a stall", () => {
  const page = aPage();
  page.stall(2500);
  expect([page.ageOf(2200), page.ageOf(100)]).toEqual([2200, 100]);
});

it.each([
  ["missing", Number.NaN],
  ["0", 0],
  ["negative", -5000],
  ["counted from 1970", 1.8e12],
])("takes a stamp that is %s as fresh on a responsive page, and as old as the stall after one", (_, stamp) => {
  const page = aPage();
  const age = () => performance.now() - page.clock.timeOf(stamp);
  expect(age()).toBe(0);
  page.stall(2500);
  expect(age()).toBe(2500);
  page.run(200);
  expect(age()).toBe(0);
});

it("does not believe a synthesised stamp just after a stall", () => {
  const page = aPage();
  page.stall(2500);
  expect(performance.now() - page.clock.timeOfSynthesised(performance.now())).toBe(2500);
});

it("is not fooled by a clock that is ahead by as much as the page stalls", () => {
  const page = aPage();
  page.ageOf(-2400);
  page.stall(2500);
  expect(page.ageOf(0)).toBe(2500);
});

it("learns from a second tap that stamps are on a clock that is behind, and still sees a stall", () => {
  const page = aPage();
  expect(page.ageOf(30_000)).toBe(30_000);
  page.run(1000);
  expect(page.ageOf(30_010)).toBe(0);
  page.stall(2500);
  expect(page.ageOf(32_000)).toBe(2500);
});

it("does not take inputs that were held up outside the page for another clock", () => {
  const page = aPage();
  expect([page.ageOf(2500), page.ageOf(2490), page.ageOf(1500)]).toEqual([2500, 2490, 1500]);
});

it("counts a sleep between an input and its handling, but not one before it", () => {
  const page = aPage();
  vi.setSystemTime(Date.now() + 60_000);
  expect(page.ageOf(10)).toBe(60_010);
  page.run(100);
  expect(page.ageOf(10)).toBe(10);
});
