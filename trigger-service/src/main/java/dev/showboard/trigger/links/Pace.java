package dev.showboard.trigger.links;

/** Time, as a lane needs it. */
interface Pace {
    /** The server's time, by which deadlines are given. */
    long nowMillis();

    long nanos();

    /** Runs the task once, on any thread, no sooner than that. */
    void after(long nanos, Runnable task);
}
