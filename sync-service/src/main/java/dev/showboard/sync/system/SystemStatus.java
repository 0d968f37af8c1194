package dev.showboard.sync.system;

import dev.showboard.common.vitals.Finding;
import dev.showboard.common.vitals.Vitals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The whole installation, for the System page. What several services find is said once, and faults come first. */
record SystemStatus(List<Finding> findings, List<PartStatus> parts) {
    record PartStatus(String name, boolean up) {}

    static SystemStatus of(List<Vitals> services) {
        List<PartStatus> parts = new ArrayList<>();
        services.stream()
                .filter(service -> !service.part().equals(Survey.LAUNCHER))
                .forEach(service -> parts.add(new PartStatus(service.part(), isUp(List.of(service), "up"))));
        parts.add(new PartStatus("postgres", isUp(services, "database_up")));
        parts.add(new PartStatus("kafka", isUp(services, "kafka_up")));
        return new SystemStatus(
                services.stream()
                        .flatMap(service -> service.findings().stream())
                        .distinct()
                        .sorted(Comparator.comparing(Finding::severity))
                        .toList(),
                parts);
    }

    private static boolean isUp(List<Vitals> services, String gauge) {
        return services.stream()
                .flatMap(service -> service.metrics().stream())
                .filter(metric -> metric.name().equals(gauge))
                .flatMap(metric -> metric.samples().stream())
                .allMatch(sample -> sample.value() > 0);
    }
}
