package dev.showboard.launcher.up;

import dev.showboard.launcher.api.Api;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.Part;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Waits for the parts of a starting installation, and reports each as it becomes ready. */
final class Readiness {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Duration POLL = Duration.ofMillis(250);

    private final RestartPolicy policy;
    private final Set<Part> reported = EnumSet.noneOf(Part.class);
    private final long began = System.nanoTime();

    Readiness(RestartPolicy policy) {
        this.policy = policy;
    }

    void awaitPostgres() throws InterruptedException {
        while (!policy.hasStarted(Part.POSTGRES)) {
            pause(Set.of(Part.POSTGRES), POLL.dividedBy(10));
        }
        report(Part.POSTGRES);
    }

    void awaitEverything(Api api) throws InterruptedException {
        while (true) {
            Set<Part> waiting = api.partsNotReady();
            EnumSet.allOf(Part.class).stream()
                    .filter(part -> !waiting.contains(part))
                    .forEach(this::report);
            if (waiting.isEmpty()) {
                return;
            }
            pause(waiting, POLL);
        }
    }

    private void report(Part part) {
        if (reported.add(part)) {
            System.out.printf(
                    Locale.ROOT, "  %-20s up after %d s%n", part, elapsed().toSeconds());
        }
    }

    private void pause(Set<Part> waiting, Duration pause) throws InterruptedException {
        policy.throwIfGivenUp();
        if (elapsed().compareTo(PATIENCE) > 0) {
            throw new LaunchException("Still not ready after " + PATIENCE.toMinutes() + " minutes: " + waiting
                    + ". See the logs in the data folder.");
        }
        Thread.sleep(pause.toMillis());
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }
}
