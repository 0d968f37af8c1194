package dev.showboard.sync.changes;

import dev.showboard.common.async.Turnstile;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import dev.showboard.common.limits.Holder;
import dev.showboard.sync.changes.ChangesSql.Selection;
import dev.showboard.sync.changes.ChangesSql.Slice;
import dev.showboard.sync.changes.LongChanges.Page;
import dev.showboard.sync.records.SyncedShow;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads what a device has missed, or the whole show when its clock cannot be continued. */
@Singleton
public class ChangeReader {
    private static final List<String> KINDS = List.of("show", "object", "board", "item");

    private final Turnstile pageTurns = new Turnstile(2, 1);
    private final Database database;
    private final String epoch;

    /** Where a page begins. {@code step} counts through the kinds, first for records and then for tombstones. */
    private record Place(int step, String afterId, boolean listIsEmpty) {}

    ChangeReader(Database database, @ConfigProperty(name = "showboard.epoch") String epoch) {
        this.database = database;
        this.epoch = epoch;
    }

    /** An empty {@code since} asks for the whole show. With boards named, only they and what is on them are read. */
    public Uni<Reading> read(UUID showId, String since, List<UUID> boardIds) {
        return database.snapshot(tx -> show(tx, showId).chain(show -> read(tx, show, since, boardIds)));
    }

    private Uni<Reading> read(Transaction tx, SyncedShow show, String since, List<UUID> boardIds) {
        String clock = show.clockText(epoch);
        if (show.deleted) {
            return Uni.createFrom()
                    .item(new Changes(clock, false, "[]", "[{\"kind\":\"show\",\"id\":\"" + show.id + "\"}]", true));
        }
        Selection wanted = new Selection(show.id, show.continuation(epoch, since), boardIds);
        return ChangesSql.records(tx, wanted)
                .chain(records -> (wanted.isFull() ? Uni.createFrom().item("[]") : ChangesSql.tombstones(tx, wanted))
                        .map(deleted -> records.equals(ChangesSql.TOO_MANY) || deleted.equals(ChangesSql.TOO_MANY)
                                ? inPages(wanted, clock)
                                : new Changes(clock, wanted.isFull(), records, deleted, false)));
    }

    /** The pages are read half a megabyte at a time. */
    private LongChanges inPages(Selection wanted, String clock) {
        String head = "\"clock\":" + Json.write(clock) + ",\"full\":" + wanted.isFull() + ",\"records\":[";
        return new LongChanges(clock, new Page(head, () -> page(wanted, new Place(0, "", true))));
    }

    private Uni<Page> page(Selection wanted, Place place) {
        String kind = KINDS.get(place.step() % KINDS.size());
        Function<Transaction, Uni<Optional<Slice>>> query = tx -> show(tx, wanted.showId())
                .invoke(show -> requireTombstones(show, wanted))
                .chain(() -> ChangesSql.page(tx, wanted, place.step() < KINDS.size(), kind, place.afterId()));
        return pageTurns
                .run(new Holder(wanted.showId(), wanted.showId()), () -> database.snapshot(query))
                .chain(found -> found.isEmpty() ? afterKind(wanted, place) : pageOf(found.get(), wanted, place));
    }

    private Uni<Page> pageOf(Slice slice, Selection wanted, Place place) {
        String text = (place.listIsEmpty() ? "" : ",") + slice.json();
        Place next = new Place(place.step(), slice.lastId(), false);
        return Uni.createFrom().item(new Page(text, () -> page(wanted, next)));
    }

    private Uni<Page> afterKind(Selection wanted, Place place) {
        int step = place.step() + 1;
        if (step % KINDS.size() != 0) {
            return page(wanted, new Place(step, "", place.listIsEmpty()));
        }
        boolean endsRecords = step == KINDS.size();
        Page endOfList = endsRecords && !wanted.isFull()
                ? new Page("],\"deleted\":[", () -> page(wanted, new Place(step, "", true)))
                : new Page(endsRecords ? "],\"deleted\":[]}" : "]}", null);
        return Uni.createFrom().item(endOfList);
    }

    private static Uni<SyncedShow> show(Transaction tx, UUID id) {
        return tx.require(SyncedShow.class, id, () -> Problem.notFound("show"));
    }

    private static void requireTombstones(SyncedShow show, Selection wanted) {
        if (wanted.from().filter(clock -> clock < show.oldestClock).isPresent()) {
            throw ErrorCode.UNAVAILABLE.because(
                    "Deletions that this device needs were forgotten while it read. Ask again.");
        }
    }
}
