import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";

/** Chance that a seed repeats. */
export class Random {
  private readonly generator: RandomGenerator;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
  }

  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number {
    return uniformInt(this.generator, least, most);
  }

  pick<T>(choices: readonly T[]): T {
    const choice = choices[this.between(0, Math.max(0, choices.length - 1))];
    if (choice === undefined) throw new Error("There is nothing to pick.");
    return choice;
  }
}
