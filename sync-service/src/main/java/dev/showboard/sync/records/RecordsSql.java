package dev.showboard.sync.records;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Ages;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/** What HQL cannot write: upserts of thousands of rows at once, deletions that feed an update, and NOTIFY. */
public final class RecordsSql {
    /** The PostgreSQL channel on which every replica hears the id of a show that changed. */
    public static final String CHANNEL = "show_changed";

    private static final String UPSERT = """
            insert into records (show_id, kind, id, board_id, version, clock, data)
            select distinct on (kind, id) ?1, kind, id, "boardId", version, ?2, data
            from json_to_recordset(cast(cast(?3 as text) as json))
                as given (kind text, id uuid, "boardId" uuid, version bigint, data text)
            order by kind, id, version desc
            on conflict (show_id, kind, id) do update
            set board_id = excluded.board_id, version = excluded.version, clock = excluded.clock, data = excluded.data,
                changed_at = now(), moved = records.moved or records.board_id is distinct from excluded.board_id
            where records.version < excluded.version""";
    static final String FORGET_TOMBSTONES = """
            with forgotten as (
                delete from records where data is null and %s returning show_id, clock
            )
            update shows set oldest_clock = greatest(oldest_clock, newest.clock)
            from (select show_id, max(clock) as clock from forgotten group by show_id) newest
            where shows.id = newest.show_id""".formatted(Ages.over("changed_at", "interval '30 days'"));

    // A device that needs one of these gets the whole show instead, which is then less to read anyway.
    private static final String FORGET_FLOOD = """
            with cut as (
                select show_id, (
                    select clock from records where show_id = flooded.show_id and data is null
                    order by clock desc offset ?1 limit 1
                ) as clock
                from (select show_id from records where data is null group by show_id having count(*) > ?1) flooded
            ), forgotten as (
                delete from records using cut
                where records.show_id = cut.show_id and records.clock <= cut.clock and kind <> 'board' and data is null
            )
            update shows set oldest_clock = greatest(oldest_clock, cut.clock) from cut where shows.id = cut.show_id""";

    private RecordsSql() {}

    /** Another replica may be adding the same show. */
    static Uni<?> addShow(Transaction tx, UUID id) {
        return tx.sql().execute("insert into shows (id) values (?1) on conflict do nothing", id);
    }

    /** Saves the clock, and has the commit tell every replica. */
    static Uni<?> saveAndAnnounce(Transaction tx, SyncedShow show) {
        String sql =
                "update shows set clock = ?2, known = ?3, deleted = ?4 where id = ?1 returning pg_notify(?5, cast(id as text)) is null";
        return tx.sql().execute(sql, show.id, show.clock, show.known, show.deleted, CHANNEL);
    }

    static Uni<?> write(Transaction tx, SyncedShow show, List<RecordWrite> writes) {
        return writes.isEmpty() ? Steps.done() : tx.sql().execute(UPSERT, show.id, show.clock, Json.write(writes));
    }

    static Uni<?> forgetOldTombstones(Transaction tx) {
        return tx.sql().execute(FORGET_TOMBSTONES);
    }

    static Uni<Integer> forgetFlood(Transaction tx, long keptPerShow) {
        return tx.sql().execute(FORGET_FLOOD, keptPerShow);
    }

    static Uni<?> forgetStrayParts(Transaction tx) {
        return tx.sql().execute("delete from pending_parts where " + Ages.over("received_at", "interval '30 days'"));
    }
}
