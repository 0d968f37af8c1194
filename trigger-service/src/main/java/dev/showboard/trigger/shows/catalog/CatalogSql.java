package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What HQL cannot say: upserts of thousands of rows in one statement, and reads that bound their own size. */
final class CatalogSql {
    static final int PAGE = 2_000;
    private static final String UPSERT_OBJECTS = """
            insert into objects (id, show_id, version, data)
            select distinct on (1) cast(entry ->> 0 as uuid), ?1, cast(entry ->> 1 as bigint), nullif(entry ->> 2, '')
            from json_array_elements(cast(cast(?2 as text) as json)) as entry order by 1, 3 desc
            on conflict (id) do update set version = excluded.version, data = excluded.data
            where objects.version < excluded.version""";
    private static final String UPSERT_ITEMS = """
            insert into items select cast(item ->> 'id' as uuid), ?1, ?2, cast(item as text)
            from json_array_elements(cast(cast(?3 as text) as json)) as item
            on conflict (id) do update set show_id = excluded.show_id, board_id = excluded.board_id, data = excluded.data""";
    // A page also ends after a megabyte, so that the text of a large show is never in memory beside the show.
    private static final String PAGE_OF_OBJECTS = """
            select id, show_id, data from (
                select *, sum(coalesce(octet_length(data), 0)) over (order by id) - coalesce(octet_length(data), 0) as before
                from (select * from objects where id > ?1 and SHOWS order by id limit PAGE) page
            ) sized where before < 1000000 order by id""".replace("PAGE", Integer.toString(PAGE));
    // Packed, since decoding a row for each item of a large board would hold up an event loop.
    private static final String ITEMS_OF_BOARD = """
            select string_agg(concat_ws(' ', id, item ->> 'objectId', item ->> 'action', item ->> 'toggle' = 'true'), ',')
            from (select id, cast(data as jsonb) as item, row_number() over () / 2000 as part from items where board_id = ?1) parts
            group by part""";

    /** Without data, it marks a deleted object. */
    @RegisterForReflection
    record ObjectRow(UUID id, UUID showId, @Nullable String data) {
        Event asEvent() {
            return data == null ? new ShowObjectDeleted(showId, id, 0) : Json.read(data, ShowObjectChanged.class);
        }
    }

    private CatalogSql() {}

    static Uni<?> addShowIfAbsent(Transaction tx, UUID showId) {
        return tx.sql().execute("insert into shows (id, deleted) values (?1, false) on conflict do nothing", showId);
    }

    static Uni<?> storeObjects(Transaction tx, UUID showId, List<Event> events) {
        List<List<Object>> rows = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof ShowObjectChanged changed) {
                rows.add(List.of(changed.objectId(), changed.version(), Json.write(changed)));
            } else if (event instanceof ShowObjectDeleted deleted) {
                rows.add(List.of(deleted.objectId(), Long.MAX_VALUE, ""));
            }
        }
        return rows.isEmpty() ? Steps.done() : tx.sql().execute(UPSERT_OBJECTS, showId, Json.write(rows));
    }

    static Uni<?> deleteObjects(Transaction tx, UUID showId) {
        return tx.sql().execute("delete from objects where show_id = ?1", showId);
    }

    /** The page that follows an id: of these shows, or with {@code ofThese} false, of all others. */
    static Uni<List<ObjectRow>> objectsAfter(Transaction tx, UUID id, boolean ofThese, Set<UUID> showIds) {
        String sql = PAGE_OF_OBJECTS.replace("SHOWS", ofThese ? "show_id = any(?2)" : "show_id <> all(?2)");
        return tx.sql().list(ObjectRow.class, sql, id, showIds.toArray(UUID[]::new));
    }

    static Uni<?> storeItems(Transaction tx, BoardChanged change) {
        Object removed = change.removedItemIds().toArray(UUID[]::new);
        Uni<?> removal = change.removedItemIds().isEmpty()
                ? Steps.done()
                : tx.sql().execute("delete from items where id = any(?1)", removed);
        return change.items().isEmpty()
                ? removal
                : removal.chain(() ->
                        tx.sql().execute(UPSERT_ITEMS, change.showId(), change.boardId(), Json.write(change.items())));
    }

    /** In parts, for {@link #unpack}. */
    static Uni<List<String>> packedItems(Transaction tx, UUID boardId) {
        return tx.sql().list(String.class, ITEMS_OF_BOARD, boardId);
    }

    static List<Item> unpack(String part) {
        return Arrays.stream(part.split(",", -1))
                .map(item -> item.split(" ", -1))
                .map(words -> new Item(
                        UUID.fromString(words[0]),
                        UUID.fromString(words[1]),
                        WireNames.parse(Action.class, "action", words[2]),
                        words.length > 3 && words[3].equals("t")))
                .toList();
    }
}
