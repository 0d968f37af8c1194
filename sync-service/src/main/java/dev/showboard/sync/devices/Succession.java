package dev.showboard.sync.devices;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Finds the installation's {@link Admins} among the devices. The first has no row; its successors have. */
final class Succession {
    private static final String FIRST = "cast('" + Device.admin().id() + "' as uuid)";
    private static final String IS_ADMIN = "id between " + FIRST + " and '" + Admins.LAST_ID + "'";
    private static final String WORKING =
            "select id from (select " + FIRST + " as id union select id from devices where " + IS_ADMIN
                    + ") as admins where id not in (select id from revoked_devices) order by id";

    /** A condition on a row of {@code devices}: it is not revoked, and is not the present admin. */
    static final String IS_LISTED =
            "id not in (select id from revoked_devices) and id not in (" + WORKING + " limit 1)";

    static final String COUNT_LISTED = "select count(*) from devices where " + IS_LISTED;

    private Succession() {}

    /** There are several only when a restore has gone back past a replacement. The later ones are listed as devices. */
    static Uni<List<UUID>> working(Transaction tx) {
        return tx.list(UUID.class, WORKING);
    }

    static Uni<Optional<Device>> present(Transaction tx) {
        return working(tx).map(ids -> ids.stream().findFirst().map(Admins::withId));
    }

    /** Call it once the working ones are revoked. */
    static Uni<Device> next(Transaction tx) {
        return tx.one(UUID.class, "select id from revoked_devices where " + IS_ADMIN + " order by id desc limit 1")
                .map(Admins::successorOf);
    }
}
