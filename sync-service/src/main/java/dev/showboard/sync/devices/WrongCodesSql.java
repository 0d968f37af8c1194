package dev.showboard.sync.devices;

import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;

/** Holds all replicas together to the limits that {@link PairingAttempts} enforces on each. */
final class WrongCodesSql {
    // One from the future was noted while the clock was wrong, and would count until then.
    private static final String FORGET =
            "delete from wrong_codes where tried_at not between now() - interval '1 minute' and now() + interval '1 minute'";

    private WrongCodesSql() {}

    /** Fails if the address may not try now. Attempts take turns, so that many at once gain nothing. */
    static Uni<Void> admit(Transaction tx, String address) {
        return tx.execute("lock table wrong_codes in exclusive mode")
                .chain(() -> tx.execute(FORGET))
                .chain(() -> tx.list(String.class, "select address from wrong_codes"))
                .invoke(addresses -> PairingAttempts.requireAllowed(address, addresses))
                .replaceWithVoid();
    }

    static Uni<Void> note(Transaction tx, String address) {
        return tx.execute("insert into wrong_codes (address) values (?1)", address)
                .replaceWithVoid();
    }
}
