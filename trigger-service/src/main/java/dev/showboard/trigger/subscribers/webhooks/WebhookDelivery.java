package dev.showboard.trigger.subscribers.webhooks;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to post one trigger: a line of the delivery log.
 *
 * @param status the receiver's HTTP status, if it answered
 */
record WebhookDelivery(
        UUID triggerId,
        Instant at,
        int attempt,
        Outcome outcome,
        @Nullable Integer status,
        String detail,
        long durationMs) {
    enum Outcome {
        DELIVERED,
        RETRYING,
        /** Given up. */
        FAILED
    }
}
