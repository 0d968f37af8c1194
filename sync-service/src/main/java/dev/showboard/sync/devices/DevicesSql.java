package dev.showboard.sync.devices;

import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Table locks, which HQL lacks, and the wrong pairing codes, whose table has no key for an entity. */
final class DevicesSql {
    // One from the future was noted while the clock was wrong, and would count until then.
    private static final String FORGET =
            "delete from wrong_codes where tried_at not between now() - interval '1 minute' and now() + interval '1 minute'";

    private DevicesSql() {}

    static Uni<?> lockDevices(Transaction tx) {
        return tx.sql().execute("lock table devices in exclusive mode");
    }

    /** The address of each of the last minute's, on any replica. Attempts take turns, so that many at once gain nothing. */
    static Uni<List<String>> lockWrongCodes(Transaction tx) {
        return tx.sql()
                .execute("lock table wrong_codes in exclusive mode")
                .chain(() -> tx.sql().execute(FORGET))
                .chain(() -> tx.sql().list(String.class, "select address from wrong_codes"));
    }

    static Uni<?> noteWrongCode(Transaction tx, String address) {
        return tx.sql().execute("insert into wrong_codes (address) values (?1)", address);
    }
}
