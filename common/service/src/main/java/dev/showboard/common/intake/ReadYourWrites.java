package dev.showboard.common.intake;

import dev.showboard.common.async.Steps;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Lets a client use at once, in one service, what it has just made in another. */
@Singleton
public class ReadYourWrites {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final long FIRST_PAUSE_MILLIS = 4;
    private static final long LONGEST_PAUSE_MILLIS = 64;

    private final ConsumerLag lag;
    private final Sidings sidings;

    ReadYourWrites(ConsumerLag lag, Sidings sidings) {
        this.lag = lag;
        this.sidings = sidings;
    }

    /**
     * Repeats an attempt while it fails with {@link NotHeardOf}. After two seconds the thing is unknown if this service
     * is up to date; if not, the answer is {@code unavailable}, which a client retries.
     */
    public <T> Uni<T> attempt(Supplier<Uni<T>> attempt) {
        return repeat(PATIENCE, attempt)
                .onFailure(NotHeardOf.class)
                .recoverWithUni(() -> isCaughtUp()
                        .chain(caughtUp -> repeat(Duration.ZERO, attempt)
                                .onFailure(NotHeardOf.class)
                                .transform(missing -> verdict(missing, caughtUp))));
    }

    /** The same, for a check that needs no waiting of its own. */
    public Uni<Void> check(Runnable check) {
        return attempt(() -> Steps.done().invoke(check));
    }

    /**
     * The same verdict, for a caller that must not make one more, late, attempt. What arrives while Kafka is being
     * asked was late, not unknown.
     */
    public <T> Uni<T> giveUp(NotHeardOf missing, BooleanSupplier isStillMissing) {
        return isCaughtUp()
                .chain(caughtUp ->
                        Uni.createFrom().failure(verdict(missing, caughtUp && isStillMissing.getAsBoolean())));
    }

    private Uni<Boolean> isCaughtUp() {
        return lag.isCaughtUp().map(caughtUp -> caughtUp && sidings.areEmpty());
    }

    /** Fails with the last {@link NotHeardOf} when the time is up. */
    public static <T> Uni<T> repeat(Duration patience, Supplier<Uni<T>> attempt) {
        return Uni.createFrom()
                .deferred(() -> repeat(attempt, System.nanoTime() + patience.toNanos(), FIRST_PAUSE_MILLIS));
    }

    private static <T> Uni<T> repeat(Supplier<Uni<T>> attempt, long deadline, long pauseMillis) {
        return Steps.done().chain(attempt::get).onFailure(NotHeardOf.class).recoverWithUni(missing -> {
            long leftMillis = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
            if (leftMillis <= 0) {
                return Uni.createFrom().failure(missing);
            }
            return Steps.done()
                    .onItem()
                    .delayIt()
                    .by(Duration.ofMillis(Math.min(leftMillis, pauseMillis)))
                    .chain(() -> repeat(attempt, deadline, Math.min(pauseMillis * 2, LONGEST_PAUSE_MILLIS)));
        });
    }

    private static Problem verdict(NotHeardOf missing, boolean caughtUp) {
        return caughtUp
                ? missing.problem()
                : ErrorCode.UNAVAILABLE.because("Recent changes have not reached this service yet. Try again shortly.");
    }
}
