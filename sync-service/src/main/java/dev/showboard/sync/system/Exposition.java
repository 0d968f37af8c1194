package dev.showboard.sync.system;

import dev.showboard.common.vitals.Metric;
import dev.showboard.common.vitals.Vitals;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.prometheus.PrometheusConfig;
import io.micrometer.prometheus.PrometheusMeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Joins the metrics of all parts into one text for Prometheus, which wants each metric's series together. */
final class Exposition {
    private static final String HELP = "# HELP ";

    private Exposition() {}

    static String of(List<Vitals> parts) {
        Map<String, String> byName = new TreeMap<>();
        for (Vitals part : parts) {
            String text = part.prometheus() == null ? written(part) : part.prometheus();
            for (String metric : text.split("(?<=\n)(?=" + HELP + ")", -1)) {
                byName.merge(
                        metric.split("[ \n]", 4)[2], metric, (earlier, later) -> earlier + later.split("\n", 3)[2]);
            }
        }
        return String.join("", byName.values());
    }

    // For the launcher, a silent service, and one of an earlier release, whose histogram is left out.
    private static String written(Vitals part) {
        PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        for (Metric metric : part.metrics()) {
            String name = Metric.PREFIX + metric.name();
            for (Metric.Sample sample : metric.samples()) {
                Tags tags = Tags.of("part", part.part());
                for (Map.Entry<String, String> label : sample.labels().entrySet()) {
                    tags = tags.and(label.getKey(), label.getValue());
                }
                if (metric.kind() == Metric.Kind.GAUGE) {
                    Gauge.builder(name, sample::value)
                            .description(metric.help())
                            .tags(tags)
                            .register(meters);
                } else if (metric.kind() == Metric.Kind.COUNTER) {
                    Counter.builder(name)
                            .description(metric.help())
                            .tags(tags)
                            .register(meters)
                            .increment(sample.value());
                }
            }
        }
        return Vitals.scrape(meters);
    }
}
