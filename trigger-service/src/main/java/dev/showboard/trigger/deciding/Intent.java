package dev.showboard.trigger.deciding;

import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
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
    public static Intent from(Input input, TapRequest request, long madeAt) {
        return new Intent(
                input.optional("triggerId").map(Field::id).orElseGet(UUID::randomUUID),
                request,
                madeAt + LIFE_MILLIS,
                System.nanoTime());
    }
}
