package dev.showboard.common.async;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class JobsTest {
    private static final Duration YEAR = Duration.ofDays(365);

    @Inject
    Jobs jobs;

    private final AtomicInteger runs = new AtomicInteger();

    @Test
    void aJobRunsAgainAndAgain() {
        Pump pump = jobs.every("repeat", Duration.ZERO, Duration.ofSeconds(1), this::count);

        Eventually.check(() -> assertThat(runs).hasValueGreaterThan(1));
        pump.stop();
    }

    @Test
    void aFailedRunIsTriedAgainBeforeItsNextTurn() {
        jobs.every(
                "retry",
                Duration.ZERO,
                YEAR,
                () -> runs.incrementAndGet() < 3
                        ? Uni.createFrom().failure(new IllegalStateException("Not yet"))
                        : Steps.done());

        Eventually.check(() -> assertThat(runs).hasValue(3));
    }

    @Test
    void jobsStartAnewWhenTheClockIsSetBack() {
        jobs.every("outlive the clock", Duration.ZERO, YEAR, this::count);
        Eventually.check(() -> assertThat(runs).hasValue(1));

        jobs.noteTime(System.currentTimeMillis() + YEAR.toMillis());

        Eventually.check(() -> assertThat(runs).hasValue(2));
    }

    private Uni<?> count() {
        return Uni.createFrom().item(runs::incrementAndGet);
    }
}
