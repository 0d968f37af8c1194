package dev.showboard.launcher.supervision;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackoffTest {
    @Test
    void growsWhileAProcessKeepsFailingAndStartsOverAfterAStableRun() {
        var backoff = new Backoff();

        assertThat(Stream.of(1, 1, 1, 1, 1, 1, 1, 600, 1)
                        .map(uptime -> backoff.after(Duration.ofSeconds(uptime)).toMillis()))
                .containsExactly(250L, 500L, 1000L, 2000L, 4000L, 5000L, 5000L, 250L, 500L);
    }
}
