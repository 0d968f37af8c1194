package dev.showboard.sync.records;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Ages;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Housekeeping;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.json.Json;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Turns events into records. Each record keeps the highest version it has seen, so no order of events can harm it. */
@Singleton
public class Recorder {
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
    private static final String BURY_OLDER_ITEMS = """
            update records set data = null, version = ?4, clock = ?2, changed_at = now()
            where show_id = ?1 and board_id = ?3 and version < ?4 and data is not null""";
    static final String FORGET_TOMBSTONES = """
            with forgotten as (
                delete from records where data is null and %s returning show_id, clock
            )
            update shows set oldest_clock = greatest(oldest_clock, newest.clock)
            from (select show_id, max(clock) as clock from forgotten group by show_id) newest
            where shows.id = newest.show_id""".formatted(Ages.over("changed_at", "interval '30 days'"));

    // A device that needs one of these gets the whole show instead, which is then less to read anyway.
    static final String FORGET_FLOOD = """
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
    private static final long TOMBSTONES_PER_SHOW = 500_000;

    private final Database database;

    Recorder(Database database) {
        this.database = database;
    }

    void start(@Observes StartupEvent event, Housekeeping housekeeping) {
        housekeeping.schedule("forget old tombstones", FORGET_TOMBSTONES);
        housekeeping.schedule(
                "forget a flood of tombstones",
                () -> database.longTransaction(tx -> tx.execute(FORGET_FLOOD, TOMBSTONES_PER_SHOW)));
        housekeeping.schedule(
                "forget stray parts",
                "delete from pending_parts where " + Ages.over("received_at", "interval '30 days'"));
    }

    Uni<Void> apply(UUID showId, List<Event> events) {
        return database.transaction(tx -> SyncedShow.noteAndLock(tx, showId).chain(show -> {
            if (show.deleted) {
                return Steps.done();
            }
            show.clock++;
            return record(tx, show, events)
                    .call(() -> show.announce(tx, CHANNEL))
                    .replaceWithVoid();
        }));
    }

    private static Uni<?> record(Transaction tx, SyncedShow show, List<Event> events) {
        if (events.stream().anyMatch(ShowDeleted.class::isInstance)) {
            show.deleted = true;
            return tx.execute("delete from records where show_id = ?1", show.id)
                    .chain(() -> tx.execute("delete from pending_parts where show_id = ?1", show.id));
        }
        List<RecordWrite> writes = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof ShowChanged changed) {
                show.known = true;
                writes.add(RecordWrite.of(changed));
            } else if (event instanceof ShowObjectChanged changed) {
                writes.add(RecordWrite.of(changed));
            } else if (event instanceof ShowObjectDeleted deleted) {
                writes.add(RecordWrite.gone(RecordWrite.Kind.OBJECT, deleted.objectId()));
            }
        }
        return write(tx, show, writes).chain(() -> Steps.inOrder(events, event -> recordBoard(tx, show, event)));
    }

    private static Uni<?> recordBoard(Transaction tx, SyncedShow show, Event event) {
        if (event instanceof BoardDeleted deleted) {
            return write(tx, show, List.of(RecordWrite.gone(RecordWrite.Kind.BOARD, deleted.boardId())))
                    .chain(() ->
                            tx.execute(BURY_OLDER_ITEMS, show.id, show.clock, deleted.boardId(), deleted.revision()));
        }
        if (event instanceof BoardChanged changed) {
            String deleted = "select 1 from records where show_id = ?1 and kind = 'board' and id = ?2 and data is null";
            return tx.first(Integer.class, deleted, show.id, changed.boardId())
                    .chain(tombstone -> tombstone.isPresent() ? Steps.done() : recordChange(tx, show, changed));
        }
        return Steps.done();
    }

    private static Uni<Void> recordChange(Transaction tx, SyncedShow show, BoardChanged change) {
        return Parts.whenWhole(tx, change)
                .chain(parts -> Steps.inOrder(parts, part -> write(tx, show, RecordWrite.of(part)))
                        .call(() -> change.whole() && !parts.isEmpty()
                                ? tx.execute(BURY_OLDER_ITEMS, show.id, show.clock, change.boardId(), change.revision())
                                : Steps.done()));
    }

    private static Uni<?> write(Transaction tx, SyncedShow show, List<RecordWrite> writes) {
        return writes.isEmpty() ? Steps.done() : tx.execute(UPSERT, show.id, show.clock, Json.write(writes));
    }
}
