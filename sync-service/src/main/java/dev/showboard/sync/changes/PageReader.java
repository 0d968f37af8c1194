package dev.showboard.sync.changes;

import dev.showboard.common.async.Turnstile;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import dev.showboard.common.limits.Holder;
import dev.showboard.sync.records.SyncedShow;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads {@link LongChanges} from the database, half a megabyte at a time. */
@Singleton
class PageReader {
    private static final List<String> KINDS = List.of("show", "object", "board", "item");

    private final Turnstile turns = new Turnstile(2, 1);
    private final Database database;

    /** {@code step} counts through the kinds, first for records and then for tombstones. */
    private record Place(int step, String afterId, boolean listIsEmpty) {}

    PageReader(Database database) {
        this.database = database;
    }

    LongChanges begin(Selection wanted, String clock) {
        String head =
                "\"clock\":" + Json.write(clock) + ",\"full\":" + wanted.from().isEmpty() + ",\"records\":[";
        return new LongChanges(clock, page(head, wanted, new Place(0, "", true)));
    }

    private LongChanges.Page page(String text, Selection wanted, Place next) {
        return new LongChanges.Page(text, () -> read(wanted, next));
    }

    private Uni<LongChanges.Page> read(Selection wanted, Place place) {
        String kind = KINDS.get(place.step() % KINDS.size());
        Supplier<Uni<Optional<ChangesSql.Slice>>> query = () -> database.snapshot(tx -> requireTombstones(tx, wanted)
                .chain(() -> ChangesSql.page(tx, wanted, place.step() < KINDS.size(), kind, place.afterId())));
        return turns.run(new Holder(wanted.showId(), wanted.showId()), query)
                .chain(found -> found.isEmpty()
                        ? afterKind(wanted, place)
                        : Uni.createFrom()
                                .item(page(
                                        (place.listIsEmpty() ? "" : ",")
                                                + found.get().json(),
                                        wanted,
                                        new Place(place.step(), found.get().lastId(), false))));
    }

    private Uni<LongChanges.Page> afterKind(Selection wanted, Place place) {
        int step = place.step() + 1;
        if (step % KINDS.size() != 0) {
            return read(wanted, new Place(step, "", place.listIsEmpty()));
        }
        boolean endsRecords = step == KINDS.size();
        return Uni.createFrom()
                .item(
                        endsRecords && wanted.from().isPresent()
                                ? page("],\"deleted\":[", wanted, new Place(step, "", true))
                                : new LongChanges.Page(endsRecords ? "],\"deleted\":[]}" : "]}", null));
    }

    private static Uni<?> requireTombstones(Transaction tx, Selection wanted) {
        return tx.require(SyncedShow.class, wanted.showId(), () -> Problem.notFound("show"))
                .invoke(show -> {
                    if (wanted.from().filter(clock -> clock < show.oldestClock).isPresent()) {
                        throw ErrorCode.UNAVAILABLE.because(
                                "Deletions that this device needs were forgotten while it read. Ask again.");
                    }
                });
    }
}
