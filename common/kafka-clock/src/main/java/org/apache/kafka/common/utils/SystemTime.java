package org.apache.kafka.common.utils;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.TimeoutException;

/**
 * Takes the place of Kafka's class of this name, since its clients cannot be given a clock. They time heartbeats and
 * retries by the wall clock, so once that is set back by a year, they wait for a year. This one reads the wall clock
 * once, and counts on steadily from there.
 */
final class SystemTime implements Time {
    private static final SystemTime ONLY = new SystemTime();
    private static final long UNREAD = Long.MIN_VALUE;

    // Read at first use, since a native image makes this object while it is built.
    private final AtomicLong wallAhead = new AtomicLong(UNREAD);

    private SystemTime() {}

    static SystemTime getSystemTime() {
        return ONLY;
    }

    @Override
    public long milliseconds() {
        long steady = hiResClockMs();
        if (wallAhead.get() == UNREAD) {
            wallAhead.compareAndSet(UNREAD, System.currentTimeMillis() - steady);
        }
        return steady + wallAhead.get();
    }

    @Override
    public long nanoseconds() {
        return System.nanoTime();
    }

    @Override
    public void sleep(long millis) {
        Utils.sleep(millis);
    }

    @Override
    public void waitObject(Object monitor, Supplier<Boolean> isOver, long deadline) throws InterruptedException {
        synchronized (monitor) {
            while (!isOver.get()) {
                long left = deadline - milliseconds();
                if (left <= 0) {
                    throw new TimeoutException("Waited in vain");
                }
                monitor.wait(left);
            }
        }
    }
}
