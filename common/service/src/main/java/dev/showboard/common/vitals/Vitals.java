package dev.showboard.common.vitals;

import io.micrometer.prometheus.PrometheusMeterRegistry;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one part is at one moment.
 *
 * @param prometheus all its metrics, the JVM's too, in Prometheus's text format; only a service gives this
 */
@RegisterForReflection
public record Vitals(
        String part,
        List<Metric> metrics,
        List<Finding> findings,
        @Nullable String prometheus) {
    static final String UP = "1 when the service answers.";

    /** Of a part that does not answer. */
    public static Vitals silent(String part, String problem, String advice) {
        Metric.Sample down = new Metric.Sample(Map.of(), 0, List.of(), List.of());
        return new Vitals(
                part,
                List.of(new Metric("up", Metric.Kind.GAUGE, UP, List.of(down))),
                List.of(new Finding(Finding.Severity.FAULT, problem, advice)),
                null);
    }

    /** Without the comma that this client leaves after the last label, which a script's pattern would trip over. */
    public static String scrape(PrometheusMeterRegistry meters) {
        return meters.scrape().replaceAll(",(} \\S+\n)", "$1");
    }
}
