package dev.showboard.launcher.vitals;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** The launcher's present findings, each under a name, and its gauges. Any thread may call it, and nothing blocks. */
public final class Findings {

    record Vitals(String part, List<Metric> metrics, List<Finding> findings) {}

    record Metric(String name, String kind, String help, List<Sample> samples) {}

    record Sample(Map<String, String> labels, double value, List<Double> bounds, List<Long> counts) {}

    private final Map<String, Finding> raised = new ConcurrentSkipListMap<>();
    private final Map<String, Supplier<Metric>> metrics = new ConcurrentSkipListMap<>();

    public Findings() {
        gauge("up", "1 when the service answers.", () -> 1);
        gauge("faults", "Faults that the part shows on the System page.", () -> (double) all().stream()
                .filter(finding -> finding.severity() == Finding.Severity.FAULT)
                .count());
    }

    /** It stays until it is cleared or replaced. Each new wording is also printed, for the launcher's log. */
    public void raise(String name, Finding finding) {
        if (!finding.equals(raised.put(name, finding))) {
            System.err.println(finding.problem() + " " + finding.advice());
        }
    }

    /** For something that is over, and that whoever looks soon after should hear of. */
    public void raiseFor(Duration time, String name, Finding finding) {
        raise(name, finding);
        CompletableFuture.delayedExecutor(time.toMillis(), TimeUnit.MILLISECONDS)
                .execute(() -> raised.remove(name, finding));
    }

    public boolean isRaised(String name) {
        return raised.containsKey(name);
    }

    public void clear(String name) {
        raised.remove(name);
    }

    /** The name lacks the prefix {@code showboard_}. The value is read at each scrape, so it must not block. */
    public void gauge(String name, String help, DoubleSupplier value) {
        measure(name, "gauge", help, value);
    }

    /** As a gauge, and the name also lacks {@code _total}. */
    public void counter(String name, String help, DoubleSupplier value) {
        measure(name, "counter", help, value);
    }

    public List<Finding> all() {
        return raised.values().stream()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    Vitals vitals() {
        return new Vitals(
                "launcher", metrics.values().stream().map(Supplier::get).toList(), all());
    }

    private void measure(String name, String kind, String help, DoubleSupplier value) {
        Supplier<Sample> now = () -> new Sample(Map.of(), value.getAsDouble(), List.of(), List.of());
        metrics.put(name, () -> new Metric(name, kind, help, List.of(now.get())));
    }
}
