package dev.showboard.trigger.subscribers.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RetriesTest {
    @Test
    void doublesThePauseUpToAMinute() {
        assertThat(Stream.of(1, 2, 3, 7, 5_000)
                        .map(failures -> Retries.pause(failures, Duration.ZERO).toSeconds()))
                .containsExactly(1L, 2L, 4L, 60L, 60L);
        assertThat(Retries.pause(1, Duration.ofSeconds(30))).hasSeconds(30);
        assertThat(Retries.pause(1, Duration.ofDays(3))).hasMinutes(1);
    }

    @Test
    void givesUpOnATriggerAfterADay() {
        assertThat(Retries.outcome(null, Duration.ofHours(23))).isEqualTo(WebhookDelivery.Outcome.RETRYING);
        assertThat(Retries.outcome(500, Duration.ofHours(25))).isEqualTo(WebhookDelivery.Outcome.FAILED);
        assertThat(Retries.outcome(204, Duration.ofHours(25))).isEqualTo(WebhookDelivery.Outcome.DELIVERED);
    }
}
