package dev.showboard.trigger.entry;

import dev.showboard.common.access.Device;
import dev.showboard.common.errors.Problem;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decides the moment from which a tap's age counts. */
@Singleton
class TapAges {
    // Time reckoned from ticks runs behind the server's, but for rounding and a coarse timer.
    private static final long ROUNDING_MILLIS = 50;
    private static final long MOST_AHEAD_MILLIS = 1_000;

    // After a stall, a time from a clock that runs ahead looks like any other, so such a device has to be remembered.
    private final Set<UUID> runningAhead = ConcurrentHashMap.newKeySet();

    /** A {@code sentAt} that can be believed settles what a stall left in doubt. Without one, the worst is assumed. */
    long madeAt(Device device, @Nullable BigDecimal stated, Arrival arrival, long now) {
        if (stated == null) {
            return arrival.earliest();
        }
        double sentAt = stated.doubleValue();
        if (sentAt > now + ROUNDING_MILLIS) {
            runningAhead.add(device.id());
        }
        if (sentAt < 0 || sentAt > now + MOST_AHEAD_MILLIS) {
            throw Problem.invalid(
                    "sentAt",
                    "must be the latest tick's now plus the milliseconds counted since, not the device's own clock");
        }
        return Math.min((long) sentAt, runningAhead.contains(device.id()) ? arrival.earliest() : arrival.latest());
    }
}
