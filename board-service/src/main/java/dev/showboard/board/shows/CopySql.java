package dev.showboard.board.shows;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.json.Json;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Upserts, since events repeat and an import brings thousands at once. */
public final class CopySql {
    /** Completes the statements of {@code MarkerSql}, which all services share. */
    static final String IS_MARKER = "deleted and not exists (select 1 from items where object_id = objects.id)";

    private static final String UPSERT_OBJECTS = """
            insert into objects (id, show_id, version, color, outlined, deleted)
            select distinct on (id) id, ?1, version, color, outlined, deleted
            from json_to_recordset(cast(cast(?2 as text) as json))
                as given (id uuid, version bigint, color text, outlined boolean, deleted boolean)
            order by id, version desc
            on conflict (id) do update
            set version = excluded.version, color = excluded.color, outlined = excluded.outlined, deleted = excluded.deleted
            where objects.version < excluded.version and not objects.deleted""";

    @RegisterForReflection
    record Row(UUID id, long version, String color, boolean outlined, boolean deleted) {}

    private CopySql() {}

    /** An event may be the first word of a show, or may follow its deletion. */
    public static Uni<ShowCopy> noteAndLockShow(Transaction tx, UUID id) {
        return tx.sql()
                .execute("insert into shows (id) values (?1) on conflict do nothing", id)
                .chain(() -> tx.lock(ShowCopy.class, id))
                .map(Optional::orElseThrow);
    }

    /** One statement for all of a show's events, whose order does not matter: the highest version wins. */
    public static Uni<?> noteObjects(Transaction tx, UUID showId, List<Event> events) {
        List<Row> rows = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof ShowObjectChanged changed) {
                rows.add(new Row(changed.objectId(), changed.version(), changed.color(), changed.outlined(), false));
            } else if (event instanceof ShowObjectDeleted gone) {
                rows.add(new Row(gone.objectId(), Long.MAX_VALUE, "", false, true));
            }
        }
        return rows.isEmpty() ? Steps.done() : tx.sql().execute(UPSERT_OBJECTS, showId, Json.write(rows));
    }
}
