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
import java.util.ArrayList;
import java.util.List;

/** Reads {@link LongChanges} from the database, half a megabyte at a time. */
@Singleton
class PageReader {
    private static final List<String> KINDS = List.of("show", "object", "board", "item");
    private static final int ID_LENGTH = 36;

    // The last id, and then the entries. Any id may be in use, so none can stand for "before the first".
    private static final String PAGE = """
            select concat(max(cast(id as text) collate "C"), string_agg(ENTRY, ',')) from (
                select *, sum(size) over (order by id) - size as before from (
                    select kind, id, data, 80 + coalesce(octet_length(data), 0) as size from records
                    where WANTED and kind = KIND
                        and id >= cast(coalesce(nullif(cast(AFTER as text), ''), '00000000-0000-0000-0000-000000000000') as uuid)
                        and cast(id as text) <> cast(AFTER as text)
                    order by id limit 2000
                ) page
            ) sized where before < 500000""";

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
        return turns.run(
                        new Holder(wanted.showId(), wanted.showId()),
                        () -> database.snapshot(
                                tx -> requireTombstones(tx, wanted).chain(() -> entries(tx, wanted, place))))
                .chain(found -> found.isEmpty()
                        ? afterKind(wanted, place)
                        : Uni.createFrom()
                                .item(page(
                                        (place.listIsEmpty() ? "" : ",") + found.substring(ID_LENGTH),
                                        wanted,
                                        new Place(place.step(), found.substring(0, ID_LENGTH), false))));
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

    private static Uni<String> entries(Transaction tx, Selection wanted, Place place) {
        boolean ofRecords = place.step() < KINDS.size();
        List<Object> values = new ArrayList<>(wanted.values());
        values.add(place.afterId());
        String sql = PAGE.replace("ENTRY", ofRecords ? Selection.RECORD : Selection.TOMBSTONE)
                .replace("KIND", "'" + KINDS.get(place.step() % KINDS.size()) + "'")
                .replace("AFTER", "?" + values.size())
                .replace("WANTED", ofRecords ? wanted.changed() : wanted.gone());
        // The planner would otherwise sort all of the show's records for each page.
        return tx.execute("set local enable_sort = off").chain(() -> tx.one(String.class, sql, values.toArray()));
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
