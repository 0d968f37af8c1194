package dev.showboard.trigger.deciding;

import dev.showboard.common.vitals.Metric;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;

/** A histogram of durations that takes no lock and makes no garbage, so that it can sit on the tap path. */
final class Timings {
    private static final long[] BOUND_MICROS = {
        100, 250, 500, 1_000, 2_500, 5_000, 10_000, 25_000, 50_000, 100_000, 250_000, 500_000, 1_000_000, 2_500_000
    };

    private final AtomicLongArray counts = new AtomicLongArray(BOUND_MICROS.length + 1);
    private final AtomicLong totalNanos = new AtomicLong();

    void note(long nanos) {
        int bucket = 0;
        while (bucket < BOUND_MICROS.length && nanos > BOUND_MICROS[bucket] * 1_000) {
            bucket++;
        }
        counts.incrementAndGet(bucket);
        totalNanos.addAndGet(nanos);
    }

    Metric.Sample inSeconds(Map<String, String> labels) {
        return new Metric.Sample(
                labels,
                totalNanos.get() / 1e9,
                Arrays.stream(BOUND_MICROS).mapToObj(micros -> micros / 1e6).toList(),
                IntStream.range(0, counts.length()).mapToObj(counts::get).toList());
    }
}
