package dev.showboard.common.vitals;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.distribution.CountAtBucket;
import io.micrometer.core.instrument.distribution.HistogramSnapshot;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** One of Showboard's own metrics, as JSON gives it. The name lacks its prefix and {@code _total}. */
@RegisterForReflection
public record Metric(String name, Kind kind, String help, List<Sample> samples) {
    public static final String PREFIX = "showboard.";

    public enum Kind {
        GAUGE,
        COUNTER,
        HISTOGRAM
    }

    /** For a histogram the value is the sum, and {@code counts} has one more entry than {@code bounds}, for the rest. */
    public record Sample(Map<String, String> labels, double value, List<Double> bounds, List<Long> counts) {}

    static List<Metric> ownIn(MeterRegistry registry) {
        return registry.getMeters().stream()
                .filter(meter -> meter.getId().getName().startsWith(PREFIX))
                .collect(Collectors.groupingBy(meter -> meter.getId().getName()))
                .values()
                .stream()
                .map(Metric::of)
                .toList();
    }

    private static Metric of(List<Meter> series) {
        Meter first = series.get(0);
        return new Metric(
                first.getId().getName().substring(PREFIX.length()).replace('.', '_')
                        + (first instanceof Timer ? "_seconds" : ""),
                first instanceof Timer ? Kind.HISTOGRAM : first instanceof Gauge ? Kind.GAUGE : Kind.COUNTER,
                String.valueOf(first.getId().getDescription()),
                series.stream().map(Metric::sample).toList());
    }

    private static Sample sample(Meter meter) {
        Map<String, String> labels = meter.getId().getTags().stream()
                .filter(tag -> !tag.getKey().equals("part"))
                .collect(Collectors.toMap(Tag::getKey, Tag::getValue));
        if (!(meter instanceof Timer timer)) {
            return new Sample(labels, meter.measure().iterator().next().getValue(), List.of(), List.of());
        }
        HistogramSnapshot times = timer.takeSnapshot();
        List<Double> bounds = new ArrayList<>();
        List<Long> counts = new ArrayList<>();
        long below = 0;
        for (CountAtBucket bucket : times.histogramCounts()) {
            bounds.add(bucket.bucket(TimeUnit.SECONDS));
            counts.add((long) bucket.count() - below);
            below = (long) bucket.count();
        }
        counts.add(Math.max(0, times.count() - below));
        return new Sample(labels, times.total(TimeUnit.SECONDS), bounds, counts);
    }
}
