package dev.showboard.launcher.supervision;

import dev.showboard.launcher.parts.Part;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Tells when a part has hung. It counts beats that it has itself waited through, and reads no clock, so a machine that
 * was paused for an hour has missed one beat.
 */
final class Watchdog {

    private static final int BETWEEN_QUESTIONS = 5;
    private static final int LONGEST_START = 600;
    private static final int IDLE_AT_START = 60;
    private static final int STABLE = 600;
    private static final int MAX_DOUBLINGS = 4;

    private final Part part;
    private final int port;
    private final Duration beat;
    // Each hang in a row doubles the patience, so a part that is only very slow gets through in the end.
    private volatile int doublings;

    Watchdog(Part part, int port, Duration beat) {
        this.part = part;
        this.port = port;
        this.beat = beat;
    }

    /** Returns how long it was silent once it has hung, or nothing once {@code over} is done. */
    Optional<Duration> watch(Process process, CompletableFuture<?> over) throws InterruptedException {
        int stretch = doublings;
        boolean started = false;
        int well = 0;
        int silent = 0;
        int idle = 0;
        Optional<Duration> worked = Optional.empty();
        try (var probe = new LivenessProbe(part, port)) {
            while (!over.isDone()) {
                if (probe.isAnsweredWithin(beat)) {
                    started = true;
                    silent = 0;
                    well += BETWEEN_QUESTIONS;
                    if (well >= STABLE) {
                        stretch = 0;
                        doublings = 0;
                    }
                    rest(over);
                    continue;
                }
                silent++;
                // A start may take long, for a migration or a recovery, but even a JVM that waits uses the processor.
                Optional<Duration> total = process.info().totalCpuDuration();
                idle = total.isPresent() && total.equals(worked) ? idle + 1 : 0;
                worked = total;
                boolean hung = started
                        ? silent >= patience() << stretch
                        : idle >= IDLE_AT_START << stretch || silent >= LONGEST_START << stretch;
                if (hung && !over.isDone()) {
                    doublings = Math.min(stretch + 1, MAX_DOUBLINGS);
                    return Optional.of(beat.multipliedBy(silent));
                }
            }
        }
        return Optional.empty();
    }

    // While one of these two hangs no cue fires, so there is little to lose by ending it.
    private int patience() {
        return part == Part.TRIGGER_SERVICE || part == Part.FRONT_DOOR ? 30 : 60;
    }

    private void rest(CompletableFuture<?> over) {
        var rested = new CompletableFuture<Boolean>()
                .completeOnTimeout(true, beat.toMillis() * BETWEEN_QUESTIONS, TimeUnit.MILLISECONDS);
        CompletableFuture.anyOf(over, rested).join();
    }
}
