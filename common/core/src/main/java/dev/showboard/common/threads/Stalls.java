package dev.showboard.common.threads;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Tells an event loop how long the bytes that it is reading may have waited for it, because the process was frozen or
 * the loop was held up. The kernel does not say when they came.
 */
public final class Stalls {
    /** How the front door passes that on for a request: a header, in milliseconds. */
    public static final String HELD_HEADER = "Showboard-Held-For";

    /** And for a trigger socket: a text frame of this and the milliseconds, which holds until the next such frame. */
    public static final String HELD_FRAME = "held ";

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Pulse> pulses = new ThreadLocal<>();

    private final LongSupplier clock;

    public Stalls(LongSupplier clock) {
        this.clock = clock;
    }

    /** Watches a single-threaded loop until it shuts down. Asking again changes nothing. */
    public void watch(ScheduledExecutorService loop) {
        long askedAt = clock.getAsLong();
        loop.execute(() -> {
            if (pulses.get() == null) {
                Pulse pulse = new Pulse(askedAt);
                pulses.set(pulse);
                beat(loop, pulse);
            }
        });
    }

    /** For the calling loop: 0 while it is healthy, and on a thread that is not watched. */
    public long heldMillis() {
        return heldMillis(0);
    }

    /** For what could not be sent until the loop had answered a handshake, and so comes a while after the stall. */
    public long heldMillis(long lookBackMillis) {
        Pulse pulse = pulses.get();
        return pulse == null ? 0 : pulse.heldMillis(clock.getAsLong(), lookBackMillis);
    }

    // Each beat plans the next, because a fixed rate would make up for missed ones with no reading between them.
    private void beat(ScheduledExecutorService loop, Pulse pulse) {
        var unused = loop.schedule(() -> beat(loop, pulse), pulse.beat(clock.getAsLong()), TimeUnit.MILLISECONDS);
    }
}
