package dev.showboard.common.limits;

import dev.showboard.common.errors.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What each device and each show now holds under one {@link Limit}. Any thread may use it. */
public final class Shares {
    private final Map<UUID, Account> devices = new HashMap<>();
    private final Map<UUID, Account> shows = new HashMap<>();
    private final Limit limit;
    private long total;

    private static final class Account {
        long held;
    }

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
        Problem refusal = limit.refusalFor(
                heldBy(devices, caller.deviceId()) + amount,
                showId == null ? 0 : heldBy(shows, showId) + amount,
                total + amount);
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

    private static long heldBy(Map<UUID, Account> accounts, UUID id) {
        Account account = accounts.get(id);
        return account == null ? 0 : account.held;
    }

    private static void change(Map<UUID, Account> accounts, UUID id, long amount) {
        Account account = accounts.computeIfAbsent(id, first -> new Account());
        account.held += amount;
        if (account.held == 0) {
            accounts.remove(id);
        }
    }
}
