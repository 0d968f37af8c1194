package dev.showboard.trigger.links;

import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The real time, and the one thread on which every lane's later messages are written. */
final class Metronome implements Pace {
    private final ServerClock clock;
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, Metronome::newThread, new ThreadPoolExecutor.DiscardPolicy());

    Metronome(ServerClock clock) {
        this.clock = clock;
    }

    @Override
    public long nowMillis() {
        return clock.now();
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public void after(long nanos, Runnable task) {
        timer.schedule(task, nanos, TimeUnit.NANOSECONDS);
    }

    void stop() {
        timer.shutdown();
    }

    private static Thread newThread(Runnable task) {
        Thread thread = new Thread(task, "key-lane");
        thread.setDaemon(true);
        return thread;
    }
}
