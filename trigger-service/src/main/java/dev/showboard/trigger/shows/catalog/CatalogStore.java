package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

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

    private final Database database;
    private final Catalog catalog;

    CatalogStore(Database database, Catalog catalog) {
        this.database = database;
        this.catalog = catalog;
    }

    /** Tiles have no versions here to merge by, so they are read only into a catalog that has none. */
    public Uni<?> loadTiles() {
        return database.snapshot(TileStore::boards)
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(boards -> boards.forEach(json -> catalog.apply(Json.read(json, BoardChanged.class))));
    }

    public Uni<?> load() {
        String gone = "select cast(show_id as text) || ' ' || cast(id as text) from objects where data is null";
        String shows =
                "select cast(json_build_object('showId', id, 'version', version, 'name', name) as text) from shows where not deleted";
        return database.snapshot(tx -> tx.list(String.class, shows)
                        .invoke(all -> all.forEach(json -> catalog.apply(Json.read(json, ShowChanged.class))))
                        .chain(() -> tx.list(UUID.class, "select id from shows where deleted"))
                        .invoke(ids -> ids.forEach(id -> catalog.apply(new ShowDeleted(id, 0))))
                        .chain(() -> tx.list(String.class, gone))
                        .invoke(pairs -> pairs.stream()
                                .map(pair -> pair.split(" ", 2))
                                .forEach(ids -> catalog.apply(
                                        new ShowObjectDeleted(UUID.fromString(ids[0]), UUID.fromString(ids[1]), 0)))))
                .chain(() -> loadObjectsAfter(new UUID(0, 0)));
    }

    // In pages, so that the text of a large show is never in memory beside the show itself.
    private Uni<Void> loadObjectsAfter(UUID last) {
        String page = "select data from objects where data is not null and id > ?1 order by id limit " + PAGE;
        return database.snapshot(tx -> tx.list(String.class, page, last))
                // Parsing takes too long for a thread that carries taps.
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> rows.stream()
                        .map(json -> Json.read(json, ShowObjectChanged.class))
                        .toList())
                .invoke(objects -> objects.forEach(catalog::apply))
                .chain(objects -> objects.size() < PAGE
                        ? Steps.done()
                        : loadObjectsAfter(objects.get(PAGE - 1).objectId()));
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
                                : TileStore.store(tx, event)));
    }

    public static Uni<?> deleteShow(Transaction tx, UUID showId) {
        return tx.execute("delete from objects where show_id = ?1", showId)
                .chain(() -> tx.execute("delete from items where show_id = ?1", showId))
                .chain(() -> tx.execute("update shows set deleted = true where id = ?1", showId));
    }
}
