package dev.showboard.trigger.deciding;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** A token bucket for each device. Not thread-safe. */
final class RateLimit {
    static final int PER_SECOND = 500;

    private static final long COST_MILLIS = 1_000 / PER_SECOND;

    private final Map<UUID, Long> paidUntil = new HashMap<>();

    boolean allows(UUID deviceId, long now) {
        long next = Math.max(paidUntil.getOrDefault(deviceId, now), now) + COST_MILLIS;
        if (next > now + 1_000) {
            return false;
        }
        paidUntil.put(deviceId, next);
        return true;
    }
}
