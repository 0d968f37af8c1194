import { build } from "hdr-histogram-js";

/** Milliseconds in an HdrHistogram, to three significant digits. */
export class Latencies {
  private readonly micros = build({ numberOfSignificantValueDigits: 3 });
  /** Those that never arrived. */
  lost = 0;

  add(...milliseconds: number[]): this {
    for (const each of milliseconds) {
      if (Number.isNaN(each)) this.lost++;
      else this.micros.recordValue(Math.round(each * 1000));
    }
    return this;
  }

  get count(): number {
    return this.micros.totalCount;
  }

  at(percentile: number): number {
    return this.count === 0 ? Number.NaN : this.micros.getValueAtPercentile(percentile) / 1000;
  }

  /** The whole distribution in HdrHistogram's own text form, for its plotters. */
  distribution(): string {
    return this.micros.outputPercentileDistribution(5, 1000);
  }
}
