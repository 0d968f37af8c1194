package dev.showboard.trigger.subscribers.webhooks;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When a failed delivery is tried again. */
final class Retries {
    static final int GONE = 410;
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    private static final Duration PATIENCE = Duration.ofHours(24);

    private Retries() {}

    /** {@code status} is null when there was no answer; {@code age} is the trigger's. */
    static WebhookDelivery.Outcome outcome(@Nullable Integer status, Duration age) {
        if (status != null && status / 100 == 2) {
            return WebhookDelivery.Outcome.DELIVERED;
        }
        return Objects.equals(status, GONE) || age.compareTo(PATIENCE) > 0
                ? WebhookDelivery.Outcome.FAILED
                : WebhookDelivery.Outcome.RETRYING;
    }

    /** Doubles from a second up to a minute. A receiver's Retry-After may lengthen it, up to that minute. */
    static Duration pause(int failures, Duration askedFor) {
        long seconds = Math.max(1L << Math.min(failures - 1, 10), askedFor.toSeconds());
        return Duration.ofSeconds(Math.min(seconds, LONGEST_PAUSE.toSeconds()));
    }
}
