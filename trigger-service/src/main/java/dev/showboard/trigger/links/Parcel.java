package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A transmission on its way through a lane, whose lock guards it. */
final class Parcel {
    private static final long SEND_NANOS = TimeUnit.MICROSECONDS.toNanos(150);
    // Once it has begun, a busy moment must not cut it short. A stall must.
    private static final long GRACE_MILLIS = 50;

    final CompletableFuture<Void> outcome = new CompletableFuture<>();

    private final Wire wire;
    private final Transmission transmission;
    private final long deadline;
    private final Consumer<List<OscMessage>> onWritten;
    private Wire.@Nullable Connection connection;
    private int written;
    private @Nullable RuntimeException failure;

    Parcel(Wire wire, Transmission transmission, long deadline, Consumer<List<OscMessage>> onWritten) {
        this.wire = wire;
        this.transmission = transmission;
        this.deadline = deadline;
        this.onWritten = onWritten;
    }

    boolean is(Transmission.Order order) {
        return transmission.order() == order;
    }

    long gapNanos() {
        return TimeUnit.MILLISECONDS.toNanos(transmission.gapMillis());
    }

    /** How long the rest of it should take. */
    long nanosLeft() {
        return (transmission.messages().size() - written) * (gapNanos() + SEND_NANOS);
    }

    boolean hasBegun() {
        return written > 0;
    }

    boolean isOver() {
        return failure != null || written == transmission.messages().size();
    }

    /** Writes one message, or ends the parcel: going on without a lost key, or after a stall, could fire something else. */
    void writeNext(long nowMillis) {
        try {
            requireInTime(nowMillis);
            // One connection for all of it, or what an earlier one lost would be missing from the middle.
            if (connection == null) {
                connection = wire.connection();
            }
            connection.write(transmission.messages().get(written), transmission.cleanUp());
            written++;
        } catch (RuntimeException broken) {
            failure = broken;
            if (hasBegun()) {
                wire.cleanUp(transmission.cleanUp());
            }
        }
        if (isOver() && hasBegun()) {
            onWritten.accept(transmission.messages().subList(0, written));
        }
    }

    /** For one that has not begun. */
    void refuse(Problem reason) {
        failure = reason;
    }

    /** Call it without the lane's lock, since it runs whatever waits for the outcome. */
    void announce() {
        if (failure == null) {
            outcome.complete(null);
        } else {
            outcome.completeExceptionally(failure);
        }
    }

    private void requireInTime(long nowMillis) {
        if (!hasBegun()) {
            if (nowMillis > deadline) {
                throw ErrorCode.EXPIRED.because("The tap was over a second old, so it was not sent.");
            }
            return;
        }
        List<OscMessage> messages = transmission.messages();
        long due = deadline + GRACE_MILLIS + TimeUnit.NANOSECONDS.toMillis(written * (gapNanos() + SEND_NANOS));
        if (nowMillis > due && !transmission.cleanUp().containsAll(messages.subList(written, messages.size()))) {
            throw ErrorCode.EXPIRED.because(
                    "The server stalled partway through this tap, and the rest would have been late. Check the console.");
        }
    }
}
