package dev.showboard.sync.changes;

import dev.showboard.common.database.Transaction;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Has PostgreSQL join records into JSON, which HQL cannot, so that they are never parsed on their way out. */
final class ChangesSql {
    static final String TOO_MANY = "";

    private static final String RECORD =
            "'{\"kind\":\"' || kind || '\",\"id\":\"' || id || '\",\"data\":' || data || '}'";
    private static final String TOMBSTONE = "'{\"kind\":\"' || kind || '\",\"id\":\"' || id || '\"}'";

    private static final String BOARDS = "any(?3)";
    private static final String SHOWN_OBJECTS =
            "select cast(cast(data as json) ->> 'objectId' as uuid) from records where board_id = " + BOARDS
                    + " and data is not null";

    // A device held to boards gets an object along with a tile that shows it, however old the object is.
    private static final String CHANGED_ON_BOARDS =
            """
            (clock > ?2 and (kind = 'show' or kind = 'board' and id = BOARDS or board_id = BOARDS)
                or kind = 'object' and (clock > ?2 and id in (SHOWN) or id in (SHOWN and clock > ?2)))""".replace("BOARDS", BOARDS).replace("SHOWN", SHOWN_OBJECTS);
    private static final String GONE_FROM_BOARDS = """
            case kind when 'item' then case when board_id = BOARDS then data is null else moved end
                when 'board' then data is null and id = BOARDS else data is null end""".replace("BOARDS", BOARDS);

    // Each gives a JSON array, or TOO_MANY.
    private static final String RECORDS = """
            with found as (select kind, id, data from records where WANTED limit 20001)
            select case when count(*) > 20000 or sum(80 + octet_length(data)) > 4000000 then '' else (
                select '[' || coalesce(string_agg(of_kind, ','
                    order by array_position(array['show', 'object', 'board', 'item'], kind)), '') || ']'
                from (select kind, string_agg(ENTRY, ',') as of_kind from found group by kind) kinds
            ) end from found""".replace("ENTRY", RECORD);
    private static final String TOMBSTONES = """
            select case when count(*) > 20000 then '' else '[' || coalesce(string_agg(ENTRY, ','), '') || ']' end
            from (select kind, id from records where WANTED limit 20001) found""".replace("ENTRY", TOMBSTONE);

    // Any id may be in use, so none can stand for "before the first".
    private static final String PAGE = """
            select max(cast(id as text) collate "C") as last_id, string_agg(ENTRY, ',') as entries from (
                select *, sum(size) over (order by id) - size as before from (
                    select kind, id, data, 80 + coalesce(octet_length(data), 0) as size from records
                    where WANTED and kind = KIND
                        and id >= cast(coalesce(nullif(cast(AFTER as text), ''), '00000000-0000-0000-0000-000000000000') as uuid)
                        and cast(id as text) <> cast(AFTER as text)
                    order by id limit 2000
                ) page
            ) sized where before < 500000 having count(*) > 0""";

    /** The entries of a JSON array, without its brackets. */
    @RegisterForReflection
    record Slice(String lastId, String json) {}

    private ChangesSql() {}

    static Uni<String> records(Transaction tx, Selection wanted) {
        return tx.sql()
                .one(
                        String.class,
                        RECORDS.replace("WANTED", changed(wanted)),
                        values(wanted).toArray());
    }

    static Uni<String> tombstones(Transaction tx, Selection wanted) {
        return tx.sql()
                .one(
                        String.class,
                        TOMBSTONES.replace("WANTED", gone(wanted)),
                        values(wanted).toArray());
    }

    /** The next records, or else tombstones, of one kind. An empty {@code afterId} asks for the first. */
    static Uni<Optional<Slice>> page(Transaction tx, Selection wanted, boolean ofRecords, String kind, String afterId) {
        List<Object> values = new ArrayList<>(values(wanted));
        values.add(afterId);
        String sql = PAGE.replace("ENTRY", ofRecords ? RECORD : TOMBSTONE)
                .replace("KIND", "'" + kind + "'")
                .replace("AFTER", "?" + values.size())
                .replace("WANTED", ofRecords ? changed(wanted) : gone(wanted));
        // The planner would otherwise sort all of the show's records for each page.
        return tx.sql()
                .execute("set local enable_sort = off")
                .chain(() -> tx.sql().first(Slice.class, sql, values.toArray()));
    }

    private static String changed(Selection wanted) {
        return "show_id = ?1 and data is not null and "
                + (wanted.boardIds().isEmpty() ? "clock > ?2" : CHANGED_ON_BOARDS);
    }

    private static String gone(Selection wanted) {
        return "show_id = ?1 and clock > ?2 and " + (wanted.boardIds().isEmpty() ? "data is null" : GONE_FROM_BOARDS);
    }

    private static List<Object> values(Selection wanted) {
        long clock = wanted.from().orElse(0L);
        return wanted.boardIds().isEmpty()
                ? List.of(wanted.showId(), clock)
                : List.of(wanted.showId(), clock, wanted.boardIds().toArray(UUID[]::new));
    }
}
