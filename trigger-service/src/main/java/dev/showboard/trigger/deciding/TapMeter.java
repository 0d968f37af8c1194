package dev.showboard.trigger.deciding;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.json.WireNames;
import dev.showboard.common.vitals.Examination;
import dev.showboard.common.vitals.Probe;
import dev.showboard.trigger.record.journal.TapResult;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Counts and times taps. Any thread may use it. */
@Singleton
class TapMeter implements Probe {
    private static final long[] BUCKET_MICROS = {
        100, 250, 500, 1_000, 2_500, 5_000, 10_000, 25_000, 50_000, 100_000, 250_000, 500_000, 1_000_000, 2_500_000
    };
    private static final long RECENT_NANOS = TimeUnit.MINUTES.toNanos(5);
    // The other refusals are about one tap or one tile, and whoever tapped has been told.
    private static final Map<ErrorCode, String> ADVICE = Map.of(
            ErrorCode.EXPIRED,
                    "Check the Wi-Fi between the tablets and the server, and that the server is not overloaded.",
            ErrorCode.UNAVAILABLE, "See the show's History. If a console was out of reach, check its network.",
            ErrorCode.INTERNAL, "Read trigger-service's log, and report the fault.");

    private final Timer direct;
    private final Timer keys;
    private final Counter sent;
    private final Map<ErrorCode, Counter> refused = new EnumMap<>(ErrorCode.class);
    private volatile @Nullable Trouble latest;

    private record Trouble(long atNanos, String detail, String advice) {}

    TapMeter(MeterRegistry meters) {
        direct = latency("direct", meters);
        keys = latency("keys", meters);
        sent = Counter.builder("showboard.taps.sent")
                .description("Taps written to at least one console.")
                .register(meters);
        // Every code is there from the start, or Prometheus would miss the first refusal of each.
        for (ErrorCode code : ErrorCode.values()) {
            Counter.Builder counter = Counter.builder("showboard.taps.refused")
                    .description("Taps that were not sent, by error code.")
                    .tag("code", WireNames.of(code));
            refused.put(code, counter.register(meters));
        }
    }

    private static Timer latency(String kind, MeterRegistry meters) {
        return Timer.builder("showboard.tap.latency")
                .description("From reading a tap to having written all of it to a console.")
                .tag("kind", kind)
                .serviceLevelObjectives(Arrays.stream(BUCKET_MICROS)
                        .mapToObj(micros -> Duration.ofNanos(micros * 1_000))
                        .toArray(Duration[]::new))
                .register(meters);
    }

    void start(@Observes StartupEvent event, Taps taps) {
        taps.observe(trigger -> ended(trigger.result()));
    }

    /** Keys are timed apart, since most of their time is the gaps that the console needs between them. */
    void written(Intent tap, Transmission transmission) {
        (transmission.cleanUp().isEmpty() ? direct : keys)
                .record(System.nanoTime() - tap.readAtNanos(), TimeUnit.NANOSECONDS);
    }

    private void ended(TapResult result) {
        ErrorCode code = result.code();
        if (code == null) {
            sent.increment();
            return;
        }
        requireNonNull(refused.get(code)).increment();
        String advice = ADVICE.get(code);
        if (advice != null) {
            latest = new Trouble(System.nanoTime(), String.valueOf(result.detail()), advice);
        }
    }

    @Override
    public void examine(Examination examination) {
        Trouble trouble = latest;
        if (trouble != null && System.nanoTime() - trouble.atNanos() < RECENT_NANOS) {
            examination.warning("A tap was refused in the last five minutes. " + trouble.detail(), trouble.advice());
        }
    }
}
