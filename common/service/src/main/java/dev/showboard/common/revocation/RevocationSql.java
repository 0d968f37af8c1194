package dev.showboard.common.revocation;

import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/** SQL, because it writes many rows at once and tells the other replicas with NOTIFY. */
public final class RevocationSql {
    static final String CHANNEL = "device_revoked";

    private RevocationSql() {}

    public static Uni<Void> store(Transaction tx, List<UUID> deviceIds) {
        String sql = "insert into revoked_devices select unnest(cast(?1 as uuid[])) on conflict do nothing";
        return tx.sql()
                .execute(sql, (Object) deviceIds.toArray(UUID[]::new))
                .chain(() -> tx.sql().call("pg_notify(?1, '')", CHANNEL));
    }
}
