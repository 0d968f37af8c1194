package dev.showboard.sync.presence;

import dev.showboard.common.access.Device;
import dev.showboard.common.callers.Caller;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;

/** Upserts of every device at once, which HQL cannot make from a list. */
final class PresenceSql {
    // A token can be newer than a restored database. Its device is listed again, so that it can be revoked.
    private static final String NOTE = """
            insert into devices (id, claims, last_seen)
            select cast(device ->> 'id' as uuid), cast(device as text), now()
            from json_array_elements(cast(cast(?1 as text) as json)) as device
            where cast(device ->> 'id' as uuid) not in (select id from revoked_devices) order by 1
            on conflict (id) do update set last_seen = excluded.last_seen""";

    // A time in the future was noted while the clock was wrong, and must not outrank a true one.
    private static final String MERGE = """
            insert into devices (id, claims, last_seen)
            select id, min(claims), max(at) filter (where at <= clock_timestamp())
            from (select cast(caller -> 'device' ->> 'id' as uuid) as id, caller ->> 'device' as claims,
                    cast(caller ->> 'lastSeen' as timestamptz) as at
                from json_array_elements(cast(cast(?1 as text) as json)) as caller) as seen
            where id not in (select id from revoked_devices) group by id order by id
            on conflict (id) do update set last_seen = excluded.last_seen
            where excluded.last_seen > coalesce(devices.last_seen, '-infinity') or devices.last_seen > clock_timestamp()""";

    private PresenceSql() {}

    static Uni<Integer> noteNow(Transaction tx, Set<Device> devices) {
        return tx.sql()
                .call("set_config('synchronous_commit', 'off', true)")
                .chain(() -> tx.sql().execute(NOTE, Json.write(devices)));
    }

    static Uni<Integer> merge(Transaction tx, List<Caller> seen) {
        return tx.sql().execute(MERGE, Json.write(seen));
    }
}
