package dev.showboard.trigger.links;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.TimeUnit;

/** Time that moves only when a test moves it. */
final class HandPace implements Pace {
    private final PriorityQueue<Alarm> alarms = new PriorityQueue<>(Comparator.comparingLong(Alarm::at));
    private long nanos;

    private record Alarm(long at, Runnable task) {}

    @Override
    public long nowMillis() {
        return TimeUnit.NANOSECONDS.toMillis(nanos);
    }

    @Override
    public long nanos() {
        return nanos;
    }

    @Override
    public void after(long delay, Runnable task) {
        alarms.add(new Alarm(nanos + delay, task));
    }

    /** Each alarm rings on time. */
    void pass(long millis) {
        long end = nanos + TimeUnit.MILLISECONDS.toNanos(millis);
        while (!alarms.isEmpty() && alarms.peek().at() <= end) {
            nanos = Math.max(nanos, alarms.peek().at());
            alarms.remove().task().run();
        }
        nanos = end;
    }

    /** No alarm rings, as when the process is frozen. */
    void stall(long millis) {
        nanos += TimeUnit.MILLISECONDS.toNanos(millis);
    }
}
