import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { ServerClock } from "./server-clock";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it("is not set back by ticks that are read late, however many waited", () => {
  const clock = new ServerClock();
  clock.tick(50_000);
  vi.advanceTimersByTime(8900);
  for (let second = 1; second <= 8; second++) {
    clock.tick(50_000 + second * 1000);
    expect(clock.at(performance.now())).toBe(58_900);
  }
});

it("follows a server that has fallen behind", () => {
  const clock = new ServerClock();
  clock.tick(50_000);
  vi.advanceTimersByTime(2000);
  for (let second = 1; second <= 5; second++) {
    vi.advanceTimersByTime(1000);
    clock.tick(50_000 + second * 1000);
  }
  expect(clock.at(performance.now())).toBe(55_000);
});
