package dev.showboard.trigger.shows.catalog;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.json.Json;
import dev.showboard.common.limits.Weights;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The catalog in the database, from which a lost snapshot is made again. */
@Singleton
public class CatalogStore {
    static final int PAGE = 2_000;
    private static final String UPSERT = """
            insert into objects (id, show_id, version, data)
            select distinct on (1) cast(entry ->> 0 as uuid), ?1, cast(entry ->> 1 as bigint), nullif(entry ->> 2, '')
            from json_array_elements(cast(cast(?2 as text) as json)) as entry order by 1, 3 desc
            on conflict (id) do update set version = excluded.version, data = excluded.data
            where objects.version < excluded.version""";

    // A page ends after so many rows or a megabyte, so that the text of a large show is never in memory beside the
    // show.
    private static final String PAGE_OF_OBJECTS = """
            select concat_ws(' ', id, show_id, data) from (
                select *, sum(coalesce(octet_length(data), 0)) over (order by id) - coalesce(octet_length(data), 0) as before
                from (select * from objects where id > ?1 and SHOWS order by id limit PAGE) page
            ) sized where before < 1000000 order by id""".replace("PAGE", Integer.toString(PAGE));
    private static final String OF_THESE = "show_id = any(cast(cast(?2 as text) as uuid[]))";
    private static final int ID_LENGTH = 36;

    private final Database database;
    private final Catalog catalog;

    CatalogStore(Database database, Catalog catalog) {
        this.database = database;
        this.catalog = catalog;
    }

    /** Items have no versions here to merge by, so they are read only into a catalog that has none. */
    public Uni<?> loadItems() {
        return database.snapshot(tx -> tx.list(UUID.class, "select id from shows where not deleted"))
                .chain(ids -> Steps.inOrder(ids, id -> catalog.room().isTooLarge(id) ? Steps.done() : loadItems(id)));
    }

    public Uni<?> load() {
        String shows =
                "select cast(json_build_object('showId', id, 'version', version, 'name', name) as text) from shows where not deleted";
        return database.snapshot(tx -> tx.list(String.class, shows)
                        .invoke(all -> all.forEach(json -> catalog.apply(Json.read(json, ShowChanged.class))))
                        .chain(() -> tx.list(UUID.class, "select id from shows where deleted"))
                        .invoke(ids -> ids.forEach(id -> catalog.apply(new ShowDeleted(id, 0)))))
                .chain(() -> readObjects("not " + OF_THESE, catalog.room()::tooLarge, this::applyAll));
    }

    /** What the show would take in memory. Counting stops once it is over {@code most}. */
    public Uni<Long> measure(UUID showId, long most) {
        return database.snapshot(tx -> ItemSql.bytesOf(tx, showId)).chain(items -> {
            AtomicLong bytes = new AtomicLong(items);
            return readObjects(OF_THESE, () -> Set.of(showId), page -> bytes.addAndGet(weightOf(page)) <= most)
                    .replaceWith(bytes::get);
        });
    }

    /** Reads a show that was too large into the catalog again. None of its events may be applied meanwhile. */
    public Uni<Void> bringBack(UUID showId) {
        return Steps.done()
                .invoke(() -> catalog.beginReturn(showId))
                .chain(() -> readObjects(OF_THESE, () -> Set.of(showId), this::applyAll))
                .chain(() -> loadItems(showId))
                .invoke(() -> catalog.endReturn(showId))
                .onFailure()
                .invoke(() -> catalog.leaveOut(showId));
    }

    private Uni<Void> loadItems(UUID showId) {
        return database.snapshot(tx -> ItemSql.boardsOf(tx, showId))
                .chain(boardIds -> Steps.inOrder(
                        boardIds,
                        boardId -> database.snapshot(tx -> ItemSql.itemsOn(tx, boardId))
                                .emitOn(Infrastructure.getDefaultWorkerPool())
                                .invoke(parts -> {
                                    for (int i = 0; i < parts.size(); i++) {
                                        catalog.apply(Items.partOf(
                                                showId, boardId, 0, ItemSql.parse(parts.get(i)), i + 1, parts.size()));
                                    }
                                })));
    }

    /** Hands over objects and markers a page at a time, for as long as {@code wantsMore} says so. */
    private Uni<Void> readObjects(String condition, Supplier<Set<UUID>> showIds, Predicate<List<Event>> wantsMore) {
        String sql = PAGE_OF_OBJECTS.replace("SHOWS", condition);
        AtomicReference<UUID> last = new AtomicReference<>(new UUID(0, 0));
        return Steps.repeatWhile(() -> database.snapshot(
                        tx -> tx.list(String.class, sql, requireNonNull(last.get()), Transaction.array(showIds.get())))
                // Parsing takes too long for a thread that carries taps.
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> {
                    if (rows.isEmpty()) {
                        return false;
                    }
                    last.set(UUID.fromString(rows.get(rows.size() - 1).substring(0, ID_LENGTH)));
                    return wantsMore.test(
                            rows.stream().map(CatalogStore::eventOf).toList());
                }));
    }

    private boolean applyAll(List<Event> events) {
        events.forEach(catalog::apply);
        return true;
    }

    private static long weightOf(List<Event> events) {
        return events.stream()
                .mapToLong(event -> event instanceof ShowObjectChanged object ? Weights.of(object) : 0)
                .sum();
    }

    private static Event eventOf(String row) {
        String[] parts = row.split(" ", 3);
        return parts.length == 3
                ? Json.read(parts[2], ShowObjectChanged.class)
                : new ShowObjectDeleted(UUID.fromString(parts[1]), UUID.fromString(parts[0]), 0);
    }

    /** Holds off the show's deletion until the transaction ends, and tells whether it has already happened. */
    public static Uni<Boolean> lockAndAskIfDeleted(Transaction tx, UUID showId) {
        return tx.execute("insert into shows (id, deleted) values (?1, false) on conflict do nothing", showId)
                .chain(() ->
                        tx.one(Boolean.class, "select deleted from shows where id = ?1 for no key update", showId));
    }

    public static Uni<?> store(Transaction tx, UUID showId, List<Event> events) {
        List<List<Object>> rows = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof ShowObjectChanged changed) {
                rows.add(List.of(changed.objectId(), changed.version(), Json.write(changed)));
            } else if (event instanceof ShowObjectDeleted deleted) {
                rows.add(List.of(deleted.objectId(), Long.MAX_VALUE, ""));
            }
        }
        return Steps.done()
                .call(() -> rows.isEmpty() ? Steps.done() : tx.execute(UPSERT, showId, Json.write(rows)))
                .chain(() -> Steps.inOrder(
                        events,
                        event -> event instanceof ShowChanged show
                                ? tx.execute(
                                        "update shows set version = ?2, name = ?3 where id = ?1 and version < ?2",
                                        showId,
                                        show.version(),
                                        show.name())
                                : ItemSql.store(tx, event)));
    }

    public static Uni<?> deleteShow(Transaction tx, UUID showId) {
        return tx.execute("delete from objects where show_id = ?1", showId)
                .chain(() -> tx.execute("delete from items where show_id = ?1", showId))
                .chain(() -> tx.execute("update shows set deleted = true where id = ?1", showId));
    }
}
