package dev.showboard.trigger.shows.catalog;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** How much of the catalog's memory each show takes, and which shows do not fit. Any thread may read; {@link Catalog} writes. */
public final class Room {
    private final Map<UUID, Long> bytesByShow = new HashMap<>();
    private final Set<UUID> tooLarge = ConcurrentHashMap.newKeySet();
    private final long capacity;
    private final AtomicLong bytes = new AtomicLong();
    private @Nullable UUID returning;

    Room(long capacity) {
        this.capacity = capacity;
    }

    public long capacity() {
        return capacity;
    }

    public long bytes() {
        return bytes.get();
    }

    /** The shows whose objects and items are only in the database. */
    public Set<UUID> tooLarge() {
        return Set.copyOf(tooLarge);
    }

    public boolean isTooLarge(UUID showId) {
        return tooLarge.contains(showId);
    }

    boolean hasAnyTooLarge() {
        return !tooLarge.isEmpty();
    }

    boolean takes(UUID showId) {
        return !isTooLarge(showId) || showId.equals(returning);
    }

    /** Gives the show that must now go, if they no longer fit: the largest, so that as few as possible stop firing. */
    Optional<UUID> grow(UUID showId, long growth) {
        bytesByShow.merge(showId, growth, Long::sum);
        return bytes.addAndGet(growth) > capacity
                ? bytesByShow.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                : Optional.empty();
    }

    void vacate(UUID showId, boolean asTooLarge) {
        bytes.addAndGet(-Objects.requireNonNullElse(bytesByShow.remove(showId), 0L));
        returning = showId.equals(returning) ? null : returning;
        if (asTooLarge) {
            tooLarge.add(showId);
        } else {
            tooLarge.remove(showId);
        }
    }

    /** It stays listed as too large until it is whole, so that neither a tap nor a snapshot trusts a part of it. */
    void beginReturn(UUID showId) {
        returning = showId;
    }

    /** Does nothing if it has had to go again meanwhile. */
    void endReturn(UUID showId) {
        if (showId.equals(returning)) {
            tooLarge.remove(showId);
            returning = null;
        }
    }
}
