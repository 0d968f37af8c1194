package dev.showboard.common.callers;

import dev.showboard.common.access.Device;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** SQL, because it adds or updates many rows at once, without waiting for the disk. */
final class CallerSql {
    private static final String WRITE = """
            insert into callers (id, claims, last_seen)
            select cast(device ->> 'id' as uuid), cast(device as text), now()
            from json_array_elements(cast(cast(?1 as text) as json)) as device order by 1
            on conflict (id) do update set last_seen = excluded.last_seen""";

    private CallerSql() {}

    static Uni<Integer> note(Transaction tx, List<Device> devices) {
        return tx.sql()
                .call("set_config('synchronous_commit', 'off', true)")
                .chain(() -> tx.sql().execute(WRITE, Json.write(devices)));
    }
}
