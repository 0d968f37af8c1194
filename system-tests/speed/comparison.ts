import { Random } from "../support/random";
import { Latencies } from "./latencies";

/** One block of taps on this build and one on the other, in milliseconds, taken within seconds of each other. */
export interface Round {
  ours: number[];
  other: number[];
}

export type Both<T> = { ours: T; other: T };

/** Each goes first in every other round, so that a steady drift favours neither. */
export const sidesIn = (round: number) => (round % 2 ? (["other", "ours"] as const) : (["ours", "other"] as const));

const RESAMPLES = 200;

/** This build's taps beside another's. */
export class Comparison {
  readonly ours = new Latencies();
  readonly other = new Latencies();
  private readonly rounds: Round[] = [];

  add(round: Round): this {
    this.rounds.push(round);
    this.ours.add(...round.ours);
    this.other.add(...round.other);
    return this;
  }

  get isEmpty(): boolean {
    return this.rounds.length === 0;
  }

  /** Above 1, this build is the slower. */
  ratioAt(percentile: number): number {
    return this.ours.at(percentile) / this.other.at(percentile);
  }

  /** The ratio's 95% bootstrap interval. Whole rounds are drawn, since a stall slows several taps together. */
  intervalAt(percentile: number): [number, number] {
    const random = new Random(1);
    const ratios = Array.from({ length: RESAMPLES }, () => {
      const drawn = new Comparison();
      for (const _ of this.rounds) drawn.add(random.pick(this.rounds));
      return drawn.ratioAt(percentile);
    }).sort((one, another) => one - another);
    const tail = RESAMPLES / 40;
    return [ratios[tail] ?? Number.NaN, ratios.at(-1 - tail) ?? Number.NaN];
  }
}
