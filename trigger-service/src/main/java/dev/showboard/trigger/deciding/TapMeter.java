package dev.showboard.trigger.deciding;

import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.json.WireNames;
import dev.showboard.common.vitals.Examination;
import dev.showboard.common.vitals.Metric;
import dev.showboard.common.vitals.Probe;
import dev.showboard.trigger.record.journal.TapResult;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/** Counts and times taps. Any thread may use it. */
@Singleton
class TapMeter implements Probe {
    private static final List<ErrorCode> CODES = List.of(ErrorCode.values());
    private static final long RECENT_NANOS = TimeUnit.MINUTES.toNanos(5);
    // The other refusals are about one tap or one tile, and whoever tapped has been told.
    private static final Map<ErrorCode, String> ADVICE = Map.of(
            ErrorCode.EXPIRED,
                    "Check the Wi-Fi between the tablets and the server, and that the server is not overloaded.",
            ErrorCode.UNAVAILABLE, "See the show's History. If a console was out of reach, check its network.",
            ErrorCode.INTERNAL, "Read trigger-service's log, and report the fault.");

    private final Timings direct = new Timings();
    private final Timings keys = new Timings();
    private final AtomicLong sent = new AtomicLong();
    private final AtomicLongArray refused = new AtomicLongArray(CODES.size());
    private volatile @Nullable Trouble latest;

    private record Trouble(long atNanos, String detail, String advice) {}

    void start(@Observes StartupEvent event, Taps taps) {
        taps.observe(trigger -> ended(trigger.result()));
    }

    /** Keys are timed apart, since most of their time is the gaps that the console needs between them. */
    void written(Intent tap, Transmission transmission) {
        (transmission.cleanUp().isEmpty() ? direct : keys).note(System.nanoTime() - tap.readAtNanos());
    }

    private void ended(TapResult result) {
        ErrorCode code = result.code();
        if (code == null) {
            sent.incrementAndGet();
            return;
        }
        refused.incrementAndGet(CODES.indexOf(code));
        String advice = ADVICE.get(code);
        if (advice != null) {
            latest = new Trouble(System.nanoTime(), String.valueOf(result.detail()), advice);
        }
    }

    @Override
    public void examine(Examination examination) {
        examination.add(
                "tap_latency_seconds",
                Metric.Kind.HISTOGRAM,
                "From reading a tap to having written all of it to a console.",
                List.of(direct.inSeconds(Map.of("kind", "direct")), keys.inSeconds(Map.of("kind", "keys"))));
        examination.counter("taps_sent", "Taps written to at least one console.", (double) sent.get());
        // Every code is there from the start, or Prometheus would miss the first refusal of each.
        examination.add(
                "taps_refused",
                Metric.Kind.COUNTER,
                "Taps that were not sent, by error code.",
                CODES.stream()
                        .map(code -> Metric.Sample.of(
                                Map.of("code", WireNames.of(code)), (double) refused.get(CODES.indexOf(code))))
                        .toList());
        Trouble trouble = latest;
        if (trouble != null && System.nanoTime() - trouble.atNanos() < RECENT_NANOS) {
            examination.warning("A tap was refused in the last five minutes. " + trouble.detail(), trouble.advice());
        }
    }
}
