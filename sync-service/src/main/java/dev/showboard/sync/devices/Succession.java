package dev.showboard.sync.devices;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The installation's {@link Admins}, oldest first. The first has no row; its successors have.
 *
 * @param working several only when a restore has gone back past a replacement; the later ones are listed as devices
 */
record Succession(List<UUID> working, List<UUID> revoked) {
    static Uni<Succession> read(Transaction tx) {
        UUID first = Device.admin().id();
        DeviceQueries queries = new DeviceQueries_(tx.session());
        return queries.idsBetween(first, Admins.LAST_ID)
                .chain(stored -> queries.revokedBetween(first, Admins.LAST_ID).map(revoked -> {
                    Stream<UUID> all = Stream.concat(Stream.of(first), stored.stream());
                    return new Succession(
                            all.distinct().filter(id -> !revoked.contains(id)).toList(), revoked);
                }));
    }

    /** The present admin's id, if there is one. It is not listed as a device. */
    static Uni<List<UUID>> present(Transaction tx) {
        return read(tx).map(admins -> admins.working.stream().limit(1).toList());
    }

    /** For when the working ones have been revoked. */
    Device next() {
        return Admins.successorOf(revoked.get(revoked.size() - 1));
    }
}
