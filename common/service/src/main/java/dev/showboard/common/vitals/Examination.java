package dev.showboard.common.vitals;

import java.util.ArrayList;
import java.util.List;

/** Gathers what the probes find. */
public final class Examination {
    private final List<Metric> metrics = new ArrayList<>(List.of(Vitals.up(true)));
    private final List<Finding> findings = new ArrayList<>();

    public void gauge(String name, String help, double value) {
        add(name, Metric.Kind.GAUGE, help, List.of(Metric.Sample.of(value)));
    }

    public void counter(String name, String help, double value) {
        add(name, Metric.Kind.COUNTER, help, List.of(Metric.Sample.of(value)));
    }

    public void add(String name, Metric.Kind kind, String help, List<Metric.Sample> samples) {
        metrics.add(new Metric(name, kind, help, samples));
    }

    public void fault(String problem, String advice) {
        findings.add(new Finding(Finding.Severity.FAULT, problem, advice));
    }

    public void warning(String problem, String advice) {
        findings.add(new Finding(Finding.Severity.WARNING, problem, advice));
    }

    Vitals result(String part) {
        gauge("faults", "Faults that the part shows on the System page.", (double) findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.FAULT)
                .count());
        return new Vitals(part, metrics, findings);
    }
}
