package dev.showboard.common.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.async.Steps;
import io.smallrye.mutiny.Uni;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TrialTest {
    private static final Duration LONG = Duration.ofMinutes(1);

    private final AtomicInteger attempts = new AtomicInteger();
    private final RuntimeException fault = new IllegalStateException("broken");

    @Test
    void aStepThatFailsAtFirstIsTriedAgain() {
        Trial trial = new Trial(failing(2, fault), () -> true);

        assertThat(trial.passesAtAGlance().join()).isFalse();
        assertThat(trial.pursue(LONG, LONG)).isEmpty();
        assertThat(attempts).hasValue(3);
    }

    @Test
    void aStepThatKeepsFailingWhileTheDatabaseWorksIsToBlame() {
        assertThat(new Trial(failing(99, fault), () -> true).pursue(Duration.ZERO, LONG))
                .contains(fault);
    }

    @Test
    void anOutageOfTheDatabaseIsWaitedOut() {
        assertThat(new Trial(failing(3, fault), () -> false).pursue(Duration.ZERO, Duration.ZERO))
                .isEmpty();
    }

    @Test
    void aServiceThatIsNotReadyIsWaitedFor() {
        assertThat(new Trial(failing(3, new NotReady("starting")), () -> true).pursue(Duration.ZERO, Duration.ZERO))
                .isEmpty();
    }

    @Test
    void dataThatTheDatabaseCannotStoreIsGivenUpAtOnce() {
        SQLException badData = new SQLException("a zero byte", "22021");

        assertThat(new Trial(failing(99, badData), () -> false).pursue(LONG, LONG))
                .contains(badData);
    }

    @Test
    void aStepThatHangsIsGivenUpButNeverRunTwiceAtOnce() {
        CompletableFuture<Void> running = new CompletableFuture<>();
        Trial trial = new Trial(
                () -> {
                    attempts.incrementAndGet();
                    return Uni.createFrom().completionStage(running);
                },
                () -> true);

        assertThat(trial.pursue(LONG, Duration.ZERO)).containsInstanceOf(TimeoutException.class);
        running.complete(null);

        assertThat(trial.pursue(LONG, LONG)).isEmpty();
        assertThat(attempts).hasValue(1);
    }

    private Supplier<Uni<Void>> failing(int times, Throwable failure) {
        return () -> attempts.incrementAndGet() <= times ? Uni.createFrom().failure(failure) : Steps.done();
    }
}
