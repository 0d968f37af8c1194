package dev.showboard.trigger.shows.catalog;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.limits.Weights;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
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
    private final Database database;
    private final Catalog catalog;

    CatalogStore(Database database, Catalog catalog) {
        this.database = database;
        this.catalog = catalog;
    }

    /** Items have no versions here to merge by, so they are read only into a catalog that has none. */
    public Uni<?> loadItems() {
        return shows().chain(shows -> Steps.inOrder(
                shows, show -> show.deleted || catalog.room().isTooLarge(show.id) ? Steps.done() : loadItems(show.id)));
    }

    public Uni<?> load() {
        return shows().invoke(shows -> shows.forEach(show -> catalog.apply(show.asEvent())))
                .chain(() -> readObjects(false, catalog.room()::tooLarge, this::applyAll));
    }

    /** What the show would take in memory. Counting stops once it is over {@code most}. */
    public Uni<Long> measure(UUID showId, long most) {
        return database.snapshot(tx -> new CatalogQueries_(tx.session()).boardSizes(showId))
                .chain(sizes -> {
                    AtomicLong bytes = new AtomicLong(
                            sizes.stream().mapToLong(Items::bytesOfBoard).sum());
                    return readObjects(true, () -> Set.of(showId), page -> bytes.addAndGet(weightOf(page)) <= most)
                            .replaceWith(bytes::get);
                });
    }

    /** Reads a show that was too large into the catalog again. None of its events may be applied meanwhile. */
    public Uni<Void> bringBack(UUID showId) {
        return Steps.done()
                .invoke(() -> catalog.beginReturn(showId))
                .chain(() -> readObjects(true, () -> Set.of(showId), this::applyAll))
                .chain(() -> loadItems(showId))
                .invoke(() -> catalog.endReturn(showId))
                .onFailure()
                .invoke(() -> catalog.leaveOut(showId));
    }

    /** Holds off the show's deletion until the transaction ends, and tells whether it has already happened. */
    public static Uni<Boolean> lockAndAskIfDeleted(Transaction tx, UUID showId) {
        return CatalogSql.addShowIfAbsent(tx, showId)
                .chain(() -> tx.lock(StoredShow.class, showId))
                .map(show -> show.orElseThrow().deleted);
    }

    public static Uni<Void> store(Transaction tx, UUID showId, List<Event> events) {
        return CatalogSql.storeObjects(tx, showId, events)
                .chain(() -> Steps.inOrder(events, event -> storeShowOrBoard(tx, event)));
    }

    public static Uni<Void> deleteShow(Transaction tx, UUID showId) {
        return CatalogSql.deleteObjects(tx, showId)
                .chain(() -> new CatalogQueries_(tx.session()).deleteItemsOfShow(showId))
                .chain(() -> new CatalogQueries_(tx.session()).markDeleted(showId))
                .replaceWithVoid();
    }

    // A board's repeated event is followed by all that followed it before, so none is checked for age.
    private static Uni<?> storeShowOrBoard(Transaction tx, Event event) {
        CatalogQueries queries = new CatalogQueries_(tx.session());
        if (event instanceof ShowChanged show) {
            return queries.renameShow(show.showId(), show.version(), show.name());
        }
        if (event instanceof BoardChanged change) {
            return change.whole() && change.part() == 1
                    ? queries.deleteItemsOfBoard(change.boardId()).chain(() -> CatalogSql.storeItems(tx, change))
                    : CatalogSql.storeItems(tx, change);
        }
        return event instanceof BoardDeleted gone ? queries.deleteItemsOfBoard(gone.boardId()) : Steps.done();
    }

    private Uni<List<StoredShow>> shows() {
        return database.snapshot(tx -> new CatalogQueries_(tx.session()).shows());
    }

    private Uni<Void> loadItems(UUID showId) {
        return database.snapshot(tx -> new CatalogQueries_(tx.session()).boards(showId))
                .chain(boardIds -> Steps.inOrder(boardIds, boardId -> loadBoard(showId, boardId)));
    }

    private Uni<?> loadBoard(UUID showId, UUID boardId) {
        return database.snapshot(tx -> CatalogSql.packedItems(tx, boardId))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(parts -> {
                    for (int i = 0; i < parts.size(); i++) {
                        List<Item> items = CatalogSql.unpack(parts.get(i));
                        catalog.apply(Items.partOf(showId, boardId, 0, items, i + 1, parts.size()));
                    }
                });
    }

    /** Hands over objects and markers a page at a time, for as long as {@code wantsMore} says so. */
    private Uni<Void> readObjects(boolean ofThese, Supplier<Set<UUID>> showIds, Predicate<List<Event>> wantsMore) {
        AtomicReference<UUID> last = new AtomicReference<>(new UUID(0, 0));
        return Steps.repeatWhile(() -> database.snapshot(
                        tx -> CatalogSql.objectsAfter(tx, requireNonNull(last.get()), ofThese, showIds.get()))
                // Parsing takes too long for a thread that carries taps.
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> {
                    if (rows.isEmpty()) {
                        return false;
                    }
                    last.set(rows.get(rows.size() - 1).id());
                    return wantsMore.test(
                            rows.stream().map(CatalogSql.ObjectRow::asEvent).toList());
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
}
