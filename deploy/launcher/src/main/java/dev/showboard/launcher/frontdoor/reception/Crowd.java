package dev.showboard.launcher.frontdoor.reception;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A bounded number of places, each with a holder. A newcomer always gets one, at the cost of whoever holds most, so
 * filling the places shuts nobody else out. For one thread.
 */
final class Crowd<T> {
    private final int places;
    private final Map<T, Object> holders = new HashMap<>();
    private final Map<Object, Set<T>> byHolder = new LinkedHashMap<>();

    Crowd(int places) {
        this.places = places;
    }

    /** Gives the member that lost its place, if one did: the oldest of the holder with the most. */
    Optional<T> enter(T member, Object holder) {
        leave(member);
        holders.put(member, holder);
        byHolder.computeIfAbsent(holder, first -> new LinkedHashSet<>()).add(member);
        if (holders.size() <= places) {
            return Optional.empty();
        }
        T oldest = Collections.max(byHolder.values(), Comparator.comparingInt(Set::size))
                .iterator()
                .next();
        leave(oldest);
        return Optional.of(oldest);
    }

    void leave(T member) {
        Object holder = holders.remove(member);
        if (holder != null) {
            byHolder.computeIfPresent(holder, (same, held) -> held.remove(member) && held.isEmpty() ? null : held);
        }
    }
}
