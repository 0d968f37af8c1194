package dev.showboard.common.revocation;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.errors.ErrorCode;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The devices whose tokens are refused, in memory. Any thread may use it. */
@Singleton
public class Revocations {
    private final Set<UUID> revoked = ConcurrentHashMap.newKeySet();
    private final Map<Object, Watch> watches = new ConcurrentHashMap<>();
    private volatile boolean known;

    private record Watch(UUID deviceId, Runnable end) {}

    public void requireValid(Device device) {
        // Asked first, since the list is loaded before it counts as known.
        boolean sure = canVouchFor(device);
        requireNotRevoked(device);
        if (!sure) {
            throw ErrorCode.UNAVAILABLE.because(
                    "This service is waiting for its database, and does not yet know which devices are revoked. Try again shortly.");
        }
    }

    /** As far as is known. */
    public void requireNotRevoked(Device device) {
        if (isRevoked(device)) {
            throw ErrorCode.UNAUTHENTICATED.because("This device has been revoked. An admin can add it again.");
        }
    }

    /** Whether this service would know if the device were revoked. */
    public boolean canVouchFor(Device device) {
        return known || Admins.isInternal(device);
    }

    public boolean isRevoked(Device device) {
        return revoked.contains(device.id());
    }

    /** Runs {@code end} when the device is revoked, or now if it has been. Gives what cancels that. */
    public Runnable watch(Device device, Runnable end) {
        Object key = new Object();
        watches.put(key, new Watch(device.id(), end));
        if (revoked.contains(device.id()) && watches.remove(key) != null) {
            end.run();
        }
        return () -> watches.remove(key);
    }

    public void add(Collection<UUID> deviceIds) {
        if (revoked.addAll(deviceIds)) {
            watches.forEach((key, watch) -> {
                if (revoked.contains(watch.deviceId()) && watches.remove(key) != null) {
                    watch.end().run();
                }
            });
        }
    }

    /** Takes the whole list from a store. Until then only Showboard itself is let in. */
    public void load(Collection<UUID> all) {
        add(all);
        known = true;
    }

    public Set<UUID> all() {
        return Set.copyOf(revoked);
    }
}
