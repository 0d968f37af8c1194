package dev.showboard.trigger.deciding;

import java.util.Objects;
import java.util.UUID;

/**
 * A request to send something to a console.
 *
 * @param deadline the server time after which it must not be sent
 * @param readAtNanos {@link System#nanoTime} when it was read
 */
public record Intent(UUID triggerId, TapRequest request, long deadline, long readAtNanos) {
    static final long LIFE_MILLIS = 1_000;

    /** {@code madeAt} is the server time from which its age counts. */
    public static Intent of(TapRequest request, long madeAt) {
        UUID triggerId = Objects.requireNonNullElseGet(request.triggerId(), UUID::randomUUID);
        return new Intent(triggerId, request, madeAt + LIFE_MILLIS, System.nanoTime());
    }
}
