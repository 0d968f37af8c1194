package dev.showboard.common.async;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** For the few jobs that block, and so must stay off the event loops. */
public final class Threads {
    private static final long SHORTEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(2);
    private static final long LONGEST_PAUSE = TimeUnit.SECONDS.toNanos(1);

    private Threads() {}

    /** The thread does not keep the service from stopping. */
    public static void start(String name, Runnable job) {
        Thread thread = new Thread(job, name);
        thread.setDaemon(true);
        thread.start();
    }

    /** Blocks for an eighth of the time waited so far, so a short wait ends promptly and a long one costs little. */
    public static void pauseAfterWaitingSince(long nanoTime) {
        LockSupport.parkNanos(Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, (System.nanoTime() - nanoTime) / 8)));
    }
}
