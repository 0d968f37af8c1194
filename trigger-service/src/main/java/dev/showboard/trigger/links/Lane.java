package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the order of all that goes to one address and port. It knows a transmission only by its {@link
 * Transmission.Order}. Any thread may call it: what is due is written on the caller's thread, and the rest on the pace's.
 */
final class Lane {
    private final Pace pace;
    private final List<Parcel> queue = new ArrayList<>();
    private long nextKeyAt;
    private long latestMadeAt;
    private boolean anyAccepted;
    private boolean alarmIsSet;
    private boolean closed;

    Lane(Pace pace) {
        this.pace = pace;
        this.nextKeyAt = pace.nanos();
    }

    /**
     * Completes after the last message, or fails with the reason. A refusal that is certain now is thrown. {@code
     * onWritten} is given what went out, in the order of the wire and under the lane's lock, so it must be quick.
     */
    CompletableFuture<Void> send(
            Wire wire, Transmission transmission, Turn turn, Consumer<List<OscMessage>> onWritten) {
        Parcel parcel = new Parcel(wire, transmission, turn.deadline(), onWritten);
        List<Parcel> ended;
        synchronized (this) {
            admit(parcel, turn);
            queue.add(parcel);
            ended = writeWhatIsDue();
        }
        ended.forEach(Parcel::announce);
        return parcel.outcome;
    }

    /** Completes when all that has been accepted so far has ended, either way. */
    synchronized CompletableFuture<Void> drained() {
        return CompletableFuture.allOf(
                        queue.stream().map(parcel -> parcel.outcome).toArray(CompletableFuture<?>[]::new))
                .exceptionally(refused -> null);
    }

    /** Refuses all that has not begun. What has is finished. */
    void close() {
        List<Parcel> waiting;
        synchronized (this) {
            closed = true;
            waiting = queue.stream().filter(parcel -> !parcel.hasBegun()).toList();
            waiting.forEach(parcel -> parcel.refuse(stopping()));
            queue.removeIf(Parcel::isOver);
        }
        waiting.forEach(Parcel::announce);
    }

    private void admit(Parcel parcel, Turn turn) {
        if (closed) {
            throw stopping();
        }
        boolean passed = anyAccepted && latestMadeAt - turn.madeAtNanos() > 0;
        if (passed && turn.heldUp()) {
            throw ErrorCode.UNAVAILABLE.because(
                    "A later tap reached the console while this one waited for a recent change. Tap again.");
        }
        boolean atOnce = parcel.is(Transmission.Order.AT_ONCE);
        long wait = TimeUnit.NANOSECONDS.toMillis(nanosOfWaiting(atOnce));
        if (wait > 0 && pace.nowMillis() + wait > turn.deadline()) {
            throw (atOnce ? ErrorCode.EXPIRED : ErrorCode.TOO_MANY_REQUESTS)
                    .because("The console is still being sent earlier key presses, and this tap would have been late.");
        }
        latestMadeAt = passed ? latestMadeAt : turn.madeAtNanos();
        anyAccepted = true;
    }

    private long nanosOfWaiting(boolean onlyForBarriers) {
        long all = 0;
        long toLastBarrier = 0;
        for (Parcel parcel : queue) {
            all += parcel.nanosLeft();
            toLastBarrier = parcel.is(Transmission.Order.BARRIER) ? all : toLastBarrier;
        }
        return onlyForBarriers ? toLastBarrier : all;
    }

    private List<Parcel> writeWhatIsDue() {
        List<Parcel> ended = new ArrayList<>(1);
        for (Parcel parcel = nextDue(); parcel != null; parcel = nextDue()) {
            parcel.writeNext(pace.nowMillis());
            if (parcel.hasBegun() && !parcel.is(Transmission.Order.AT_ONCE)) {
                nextKeyAt = pace.nanos() + parcel.gapNanos();
            }
            if (parcel.isOver()) {
                queue.remove(parcel);
                ended.add(parcel);
            }
        }
        if (!queue.isEmpty() && !alarmIsSet) {
            alarmIsSet = true;
            pace.after(nextKeyAt - pace.nanos(), this::wake);
        }
        return ended;
    }

    /** The oldest that may go at once and has no barrier before it; else the oldest of all, once the gap has passed. */
    private @Nullable Parcel nextDue() {
        for (Parcel parcel : queue) {
            if (parcel.is(Transmission.Order.BARRIER)) {
                break;
            }
            if (parcel.is(Transmission.Order.AT_ONCE)) {
                return parcel;
            }
        }
        return queue.isEmpty() || pace.nanos() - nextKeyAt < 0 ? null : queue.get(0);
    }

    private void wake() {
        List<Parcel> ended;
        synchronized (this) {
            alarmIsSet = false;
            ended = writeWhatIsDue();
        }
        ended.forEach(Parcel::announce);
    }

    private static Problem stopping() {
        return ErrorCode.UNAVAILABLE.because("Showboard is stopping, so the tap was not sent.");
    }
}
