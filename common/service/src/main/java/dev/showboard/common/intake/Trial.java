package dev.showboard.common.intake;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.DatabaseFaults;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Tries one step until it passes or is itself to blame. Time counts against it only while the database takes other
 * writes, so an outage of any length is waited out. One thread at a time may use it.
 */
final class Trial {
    private static final Logger LOG = Logger.getLogger(Trial.class);
    private static final Duration GLANCE = Duration.ofMillis(250);
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

    private final Supplier<Uni<Void>> step;
    private final BooleanSupplier databaseWorks;
    private CompletableFuture<Void> attempt;
    private String logged = "";

    /** Begins the first attempt at once, and does not block. */
    Trial(Supplier<Uni<Void>> step, BooleanSupplier databaseWorks) {
        this.step = step;
        this.databaseWorks = databaseWorks;
        this.attempt = begin(step);
    }

    /** Whether the attempt under way passes without fuss. */
    CompletableFuture<Boolean> passesAtAGlance() {
        return attempt.handle((done, failure) -> failure == null)
                .completeOnTimeout(false, GLANCE.toMillis(), TimeUnit.MILLISECONDS);
    }

    /**
     * Blocks. Empty once it has passed; otherwise why it is given up. An attempt that is still running goes on, and a
     * further call takes it up.
     */
    Optional<Throwable> pursue(Duration whileFailing, Duration whileRunning) {
        long since = System.nanoTime();
        Duration pause = SHORTEST_PAUSE;
        while (true) {
            if (attempt.isCompletedExceptionally()) {
                attempt = begin(step);
            }
            if (passesAtAGlance().join()) {
                return Optional.empty();
            }
            Optional<Throwable> failure = failure();
            if (failure.filter(DatabaseFaults::isBadData).isPresent()) {
                return failure;
            }
            if (failure.filter(Trial::isOutage).isPresent() || !databaseWorks.getAsBoolean()) {
                since = System.nanoTime();
            } else if (System.nanoTime() - since >= (failure.isPresent() ? whileFailing : whileRunning).toNanos()) {
                return failure.or(() -> Optional.of(new TimeoutException("It has not finished")));
            }
            if (failure.isPresent()) {
                log(failure.get());
                LockSupport.parkNanos(pause.toNanos());
                pause = Duration.ofNanos(Math.min(pause.toNanos() * 2, LONGEST_PAUSE.toNanos()));
            }
        }
    }

    private Optional<Throwable> failure() {
        return Optional.ofNullable(attempt.handle((done, failure) -> failure).getNow(null))
                .map(failure -> failure instanceof CompletionException ? failure.getCause() : failure);
    }

    // A full disk may still take a small write, into a page that has room.
    private static boolean isOutage(Throwable failure) {
        return failure instanceof NotReady || Database.isDiskFull(failure);
    }

    private void log(Throwable failure) {
        if (!failure.toString().equals(logged)) {
            logged = failure.toString();
            LOG.warnf("Could not handle events: %s", logged);
        }
    }

    private static CompletableFuture<Void> begin(Supplier<Uni<Void>> step) {
        return Steps.done().chain(step::get).subscribeAsCompletionStage();
    }
}
