package dev.showboard.common.limits;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** A queue in which shows take turns, and within a show its devices, however much each has waiting. Not thread-safe. */
public final class FairQueue<T> {
    private final Map<UUID, Map<UUID, Set<T>>> groups = new LinkedHashMap<>();

    public void add(Holder caller, T waiter) {
        groups.computeIfAbsent(caller.group(), first -> new LinkedHashMap<>())
                .computeIfAbsent(caller.deviceId(), first -> new LinkedHashSet<>())
                .add(waiter);
    }

    /** Tells whether it was waiting. */
    public boolean remove(Holder caller, T waiter) {
        Map<UUID, Set<T>> devices = groups.get(caller.group());
        Set<T> waiters = devices == null ? null : devices.get(caller.deviceId());
        if (devices == null || waiters == null || !waiters.remove(waiter)) {
            return false;
        }
        if (waiters.isEmpty()) {
            devices.remove(caller.deviceId());
        }
        if (devices.isEmpty()) {
            groups.remove(caller.group());
        }
        return true;
    }

    /** The next one, of the groups that may go now. Its group and its device go to the back. */
    public Optional<T> poll(Predicate<UUID> mayGo) {
        return groups.keySet().stream().filter(mayGo).findFirst().map(this::takeFrom);
    }

    public boolean isEmpty() {
        return groups.isEmpty();
    }

    private T takeFrom(UUID group) {
        Map<UUID, Set<T>> devices = requireNonNull(groups.remove(group));
        UUID device = devices.keySet().iterator().next();
        Set<T> waiters = requireNonNull(devices.remove(device));
        T first = waiters.iterator().next();
        waiters.remove(first);
        if (!waiters.isEmpty()) {
            devices.put(device, waiters);
        }
        if (!devices.isEmpty()) {
            groups.put(group, devices);
        }
        return first;
    }
}
