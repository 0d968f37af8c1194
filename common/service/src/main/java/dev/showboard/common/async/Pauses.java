package dev.showboard.common.async;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** For a thread that must ask again and again whether something has happened. */
public final class Pauses {
    private static final long SHORTEST = TimeUnit.MILLISECONDS.toNanos(2);
    private static final long LONGEST = TimeUnit.SECONDS.toNanos(1);

    private Pauses() {}

    /** Blocks for an eighth of the time waited so far, so a short wait ends promptly and a long one costs little. */
    public static void afterWaitingSince(long nanoTime) {
        LockSupport.parkNanos(Math.max(SHORTEST, Math.min(LONGEST, (System.nanoTime() - nanoTime) / 8)));
    }
}
