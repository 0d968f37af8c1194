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
public record Intent(UUID triggerId, Target target, long deadline, long readAtNanos) {
    static final long LIFE_MILLIS = 1_000;

    public static Intent from(Input input, Target target, long arrival, long now) {
        long sentAt = input.optional("sentAt").map(field -> sentAt(field, now)).orElse(arrival);
        return new Intent(
                input.optional("triggerId").map(Field::id).orElseGet(UUID::randomUUID),
                target,
                Math.min(sentAt, arrival) + LIFE_MILLIS,
                System.nanoTime());
    }

    // A time from a clock that runs ahead would hide how old the tap really is.
    private static long sentAt(Field field, long now) {
        double sentAt = field.decimal().doubleValue();
        if (sentAt < 0 || sentAt > now + LIFE_MILLIS) {
            throw field.invalid(
                    "must be the latest tick's now plus the milliseconds counted since, not the device's own clock");
        }
        return (long) sentAt;
    }
}
