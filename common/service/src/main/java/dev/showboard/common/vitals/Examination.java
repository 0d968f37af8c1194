package dev.showboard.common.vitals;

import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers what the probes find. */
public final class Examination {
    final Map<Gauge, List<MultiGauge.Row<?>>> gauges = new HashMap<>();
    final List<Finding> findings = new ArrayList<>();

    record Gauge(String name, String help) {}

    /** The name lacks its prefix, and labels come as name, value. A series that is not given again disappears. */
    public void gauge(String name, String help, double value, String... labels) {
        gauges.computeIfAbsent(new Gauge(name, help), first -> new ArrayList<>())
                .add(MultiGauge.Row.of(Tags.of(labels), value));
    }

    public void fault(String problem, String advice) {
        findings.add(new Finding(Finding.Severity.FAULT, problem, advice));
    }

    public void warning(String problem, String advice) {
        findings.add(new Finding(Finding.Severity.WARNING, problem, advice));
    }
}
