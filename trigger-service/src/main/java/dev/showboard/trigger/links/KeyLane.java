package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.hog.HogCommand;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Types key sequences to one address, one after the other, on a thread of its own. One that has begun is finished. */
final class KeyLane {
    interface Keyboard {
        /** Writes the message now or throws the reason. Nothing is kept for later. */
        void send(OscMessage message);

        /** Lets go of keys: now if it can, else as soon as it can. Unlike a cue, that is right however late it comes. */
        void release(List<OscMessage> keyUps);
    }

    private static final long SEND_MICROS = 150;

    private final ServerClock clock;
    private final ThreadPoolExecutor typist =
            new ThreadPoolExecutor(0, 1, 10, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), KeyLane::newThread);
    private final AtomicLong backlogMicros = new AtomicLong();

    KeyLane(ServerClock clock) {
        this.clock = clock;
    }

    /** Completes on the lane's thread after the last key, or fails if the first cannot go out by the deadline. */
    CompletableFuture<Void> type(Keyboard keyboard, HogCommand.Keys keys, int gapMillis, long deadline) {
        if (clock.now() + backlogMicros.get() / 1_000 > deadline) {
            throw ErrorCode.TOO_MANY_REQUESTS.because(
                    "The console is still being sent earlier key presses, and this tap would have been late.");
        }
        long micros = keys.messages().size() * (gapMillis * 1_000L + SEND_MICROS);
        CompletableFuture<Void> typed = new CompletableFuture<>();
        backlogMicros.addAndGet(micros);
        try {
            typist.execute(() -> {
                try {
                    typeNow(keyboard, keys, gapMillis, deadline);
                    typed.complete(null);
                } catch (RuntimeException e) {
                    typed.completeExceptionally(e);
                }
                pause(gapMillis);
                backlogMicros.addAndGet(-micros);
            });
        } catch (RejectedExecutionException e) {
            throw stopping();
        }
        return typed;
    }

    /** Waits for all that has been accepted so far. */
    void finish() {
        if (!typist.isShutdown()) {
            CompletableFuture.runAsync(() -> {}, typist).join();
        }
    }

    /** Waits for the sequence under way, and refuses those behind it. */
    void close() {
        typist.shutdown();
        try {
            typist.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void typeNow(Keyboard keyboard, HogCommand.Keys keys, int gapMillis, long deadline) {
        if (typist.isShutdown()) {
            throw stopping();
        }
        clock.requireBefore(deadline);
        for (int i = 0; i < keys.messages().size(); i++) {
            pause(i == 0 ? 0 : gapMillis);
            try {
                keyboard.send(keys.messages().get(i));
            } catch (Problem broken) {
                // Typing on without the lost key could select something else.
                if (i > 0) {
                    keyboard.release(keys.releases());
                }
                throw broken;
            }
        }
    }

    private static void pause(int millis) {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        for (long left = end - System.nanoTime(); left > 0; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }

    private static Thread newThread(Runnable task) {
        Thread thread = new Thread(task, "key-lane");
        thread.setDaemon(true);
        return thread;
    }

    private static Problem stopping() {
        return ErrorCode.UNAVAILABLE.because("Showboard is stopping, so the tap was not sent.");
    }
}
