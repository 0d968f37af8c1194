package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The clean-up that a wire still owes its console. Any thread may use it. */
final class Debts {
    // Longer than a lost message can go unnoticed.
    private static final long DOUBT_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Set<OscMessage> owed = new LinkedHashSet<>();
    private final Map<OscMessage, Long> doubted = new LinkedHashMap<>();

    synchronized void owe(List<OscMessage> cleanUp) {
        owed.addAll(cleanUp);
    }

    /** For a message that has been written, and may yet be lost with its connection. */
    synchronized void doubt(List<OscMessage> cleanUp, long nowNanos) {
        if (!cleanUp.isEmpty()) {
            doubted.values().removeIf(since -> nowNanos - since > DOUBT_NANOS);
            cleanUp.forEach(message -> doubted.put(message, nowNanos));
        }
    }

    /** {@code lastGoodNanos} is when the connection was last seen to work. */
    synchronized void connectionLost(long lastGoodNanos) {
        doubted.forEach((message, since) -> {
            if (lastGoodNanos - since <= DOUBT_NANOS) {
                owed.add(message);
            }
        });
        doubted.clear();
    }

    /** Throws as the connection does, and then all of it is still owed. */
    synchronized void pay(Wire.Connection connection) {
        if (!owed.isEmpty()) {
            // Each is its own clean-up, since this connection may be lost too.
            owed.forEach(message -> connection.write(message, List.of(message)));
            owed.clear();
        }
    }
}
