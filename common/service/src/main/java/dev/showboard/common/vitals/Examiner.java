package dev.showboard.common.vitals;

import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.prometheus.PrometheusMeterRegistry;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Asks every probe, and then reads the meters. No probe runs between two askings, so an idle service pays nothing. */
@Singleton
public class Examiner {
    private final Map<Examination.Gauge, MultiGauge> gauges = new HashMap<>();
    private final List<Probe> probes;
    private final PrometheusMeterRegistry meters;
    private final String part;
    private @Nullable CompletableFuture<Vitals> latest;

    Examiner(
            @All List<Probe> probes,
            PrometheusMeterRegistry meters,
            @ConfigProperty(name = "quarkus.application.name") String part) {
        this.probes = probes;
        this.meters = meters;
        this.part = part;
    }

    /** Callers that ask at the same time share one examination, so they cannot multiply the load. */
    public synchronized Uni<Vitals> examine() {
        if (latest == null || latest.isDone()) {
            latest = CompletableFuture.supplyAsync(this::askProbes, Infrastructure.getDefaultWorkerPool());
        }
        return Uni.createFrom().completionStage(latest.copy());
    }

    private Vitals askProbes() {
        Examination found = new Examination();
        probes.forEach(probe -> probe.examine(found));
        long faults = found.findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.FAULT)
                .count();
        found.gauge("faults", "Faults that the part shows on the System page.", (double) faults);
        for (Examination.Gauge gauge : found.gauges.keySet()) {
            MultiGauge.Builder builder = MultiGauge.builder(Metric.PREFIX + gauge.name());
            gauges.computeIfAbsent(
                    gauge, first -> builder.description(gauge.help()).register(meters));
        }
        gauges.forEach((gauge, series) -> series.register(found.gauges.getOrDefault(gauge, List.of()), true));
        return new Vitals(part, Metric.ownIn(meters), found.findings, Vitals.scrape(meters));
    }
}
