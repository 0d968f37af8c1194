package dev.showboard.common.limits;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Holds a fixed number of entries. When it is full, the owner that has the most loses its oldest. Any thread may use it. */
public final class FairCache<K, V> {
    private final Map<K, Owned<V>> entries = new HashMap<>();
    private final Map<UUID, Set<K>> byOwner = new HashMap<>();
    private final int capacity;

    private record Owned<V>(UUID owner, V value) {}

    public FairCache(int capacity) {
        this.capacity = capacity;
    }

    public synchronized @Nullable V get(K key) {
        Owned<V> entry = entries.get(key);
        return entry == null ? null : entry.value();
    }

    public synchronized void put(UUID owner, K key, V value) {
        remove(key);
        entries.put(key, new Owned<>(owner, value));
        byOwner.computeIfAbsent(owner, first -> new LinkedHashSet<>()).add(key);
        if (entries.size() > capacity) {
            remove(Collections.max(byOwner.values(), Comparator.comparingInt(Set::size))
                    .iterator()
                    .next());
        }
    }

    public synchronized void remove(K key) {
        Owned<V> entry = entries.remove(key);
        if (entry != null) {
            byOwner.computeIfPresent(entry.owner(), (owner, keys) -> keys.remove(key) && keys.isEmpty() ? null : keys);
        }
    }

    public synchronized void removeAllOf(UUID owner) {
        Set<K> keys = byOwner.remove(owner);
        if (keys != null) {
            keys.forEach(entries::remove);
        }
    }

    public synchronized void clear() {
        entries.clear();
        byOwner.clear();
    }

    /** Each owner's, oldest first. */
    public synchronized List<V> values() {
        return byOwner.values().stream()
                .flatMap(Set::stream)
                .map(key -> requireNonNull(entries.get(key)).value())
                .toList();
    }
}
