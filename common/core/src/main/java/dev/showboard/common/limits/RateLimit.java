package dev.showboard.common.limits;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** A token bucket for each device or show. Any thread may use it. */
public final class RateLimit {
    private final Map<UUID, Bucket> buckets = new HashMap<>();
    private final long perSecond;
    private final long capacity;

    // In thousandths, so that a millisecond refills a whole number of them.
    private static final class Bucket {
        long spent;
        long at;
    }

    public RateLimit(long burst, long perSecond) {
        this.capacity = burst * 1_000;
        this.perSecond = perSecond;
    }

    /** {@code now} is in milliseconds, from a steady clock. What is refused costs nothing. */
    public synchronized boolean allows(UUID id, long cost, long now) {
        Bucket bucket = buckets.computeIfAbsent(id, first -> new Bucket());
        if (bucket.spent == 0 || now > bucket.at) {
            bucket.spent = bucket.spent == 0 ? 0 : Math.max(0, bucket.spent - (now - bucket.at) * perSecond);
            bucket.at = now;
        }
        boolean allowed = bucket.spent + cost * 1_000 <= capacity;
        if (allowed) {
            bucket.spent += cost * 1_000;
        }
        return allowed;
    }
}
