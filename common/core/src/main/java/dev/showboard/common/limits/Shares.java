package dev.showboard.common.limits;

import dev.showboard.common.errors.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What each device and each show now holds under one {@link Limit}. Any thread may use it. */
public final class Shares {
    private final Map<UUID, Long> devices = new HashMap<>();
    private final Map<UUID, Long> shows = new HashMap<>();
    private final Limit limit;
    private long total;

    public Shares(Limit limit) {
        this.limit = limit;
    }

    /** Throws the refusal, and then takes nothing. */
    public void take(Holder caller, long amount) {
        Problem refusal = tryTake(caller, amount);
        if (refusal != null) {
            throw refusal;
        }
    }

    /** Gives the refusal, or null when the amount is now the caller's. */
    public synchronized @Nullable Problem tryTake(Holder caller, long amount) {
        UUID showId = caller.showId();
        long ofDevice = devices.getOrDefault(caller.deviceId(), 0L) + amount;
        long ofShow = showId == null ? 0 : shows.getOrDefault(showId, 0L) + amount;
        Problem refusal = limit.refusalFor(ofDevice, ofShow, total + amount);
        if (refusal == null) {
            add(caller, amount);
        }
        return refusal;
    }

    /** For what is held already and cannot be refused. */
    public synchronized void add(Holder caller, long amount) {
        total += amount;
        change(devices, caller.deviceId(), amount);
        if (caller.showId() != null) {
            change(shows, caller.showId(), amount);
        }
    }

    public void giveBack(Holder caller, long amount) {
        add(caller, -amount);
    }

    public synchronized long total() {
        return total;
    }

    private static void change(Map<UUID, Long> accounts, UUID id, long amount) {
        if (accounts.merge(id, amount, Long::sum) == 0) {
            accounts.remove(id);
        }
    }
}
