package dev.showboard.sync.changes;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.intake.NotHeardOf;
import dev.showboard.common.intake.ReadYourWrites;
import dev.showboard.sync.records.SyncedShow;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads what a device has missed, or the whole show when its clock cannot be continued. */
@Singleton
public class ChangeReader {
    private static final String TOO_MANY = "";

    // Each gives a JSON array, or TOO_MANY.
    private static final String RECORDS = """
            with found as (select kind, id, data from records where WANTED limit 20001)
            select case when count(*) > 20000 or sum(80 + octet_length(data)) > 4000000 then '' else (
                select '[' || coalesce(string_agg(of_kind, ','
                    order by array_position(array['show', 'object', 'board', 'item'], kind)), '') || ']'
                from (select kind, string_agg(ENTRY, ',') as of_kind from found group by kind) kinds
            ) end from found""".replace("ENTRY", Selection.RECORD);
    private static final String TOMBSTONES = """
            select case when count(*) > 20000 then '' else '[' || coalesce(string_agg(ENTRY, ','), '') || ']' end
            from (select kind, id from records where WANTED limit 20001) found""".replace("ENTRY", Selection.TOMBSTONE);

    private final PageReader pages;
    private final Database database;
    private final ReadYourWrites readYourWrites;
    private final String epoch;

    ChangeReader(
            Database database,
            PageReader pages,
            ReadYourWrites readYourWrites,
            @ConfigProperty(name = "showboard.epoch") String epoch) {
        this.database = database;
        this.pages = pages;
        this.readYourWrites = readYourWrites;
        this.epoch = epoch;
    }

    /** Fails with {@code not-found}, after waiting for a show that may only just have been made. */
    public Uni<Void> requireShow(UUID showId) {
        return readYourWrites
                .attempt(() -> database.transaction(tx -> tx.find(SyncedShow.class, showId))
                        .map(found -> found.filter(show -> show.known || show.deleted)
                                .orElseThrow(() -> new NotHeardOf(Problem.notFound("show")))))
                .chain(show -> show.deleted ? Uni.createFrom().failure(Problem.notFound("show")) : Steps.done());
    }

    /** The show that has all these boards. */
    public Uni<UUID> showOf(Set<UUID> boardIds) {
        String sql =
                "select show_id from records where kind = 'board' and data is not null and id = any(cast(cast(?1 as text) as uuid[]))";
        return readYourWrites.attempt(() -> database.transaction(
                        tx -> tx.list(UUID.class, sql, Transaction.array(boardIds)))
                .map(shows -> {
                    if (shows.size() < boardIds.size()) {
                        throw new NotHeardOf(Problem.invalid("boardIds", "names a board that does not exist"));
                    }
                    if (Set.copyOf(shows).size() > 1) {
                        throw Problem.invalid("boardIds", "must all be boards of one show");
                    }
                    return shows.get(0);
                }));
    }

    /** An empty {@code since} asks for the whole show. With boards named, only they and what is on them are read. */
    public Uni<Reading> read(UUID showId, String since, List<UUID> boardIds) {
        return database.snapshot(tx -> tx.require(SyncedShow.class, showId, () -> Problem.notFound("show"))
                .chain(show -> read(tx, show, since, boardIds)));
    }

    private Uni<Reading> read(Transaction tx, SyncedShow show, String since, List<UUID> boardIds) {
        String clock = show.clockText(epoch);
        if (show.deleted) {
            return Uni.createFrom()
                    .item(new Changes(clock, false, "[]", "[{\"kind\":\"show\",\"id\":\"" + show.id + "\"}]", true));
        }
        Selection wanted = new Selection(show.id, show.continuation(epoch, since), boardIds);
        boolean full = wanted.from().isEmpty();
        Object[] values = wanted.values().toArray();
        return tx.one(String.class, RECORDS.replace("WANTED", wanted.changed()), values)
                .chain(records -> (full
                                ? Uni.createFrom().item("[]")
                                : tx.one(String.class, TOMBSTONES.replace("WANTED", wanted.gone()), values))
                        .map(deleted -> records.equals(TOO_MANY) || deleted.equals(TOO_MANY)
                                ? pages.begin(wanted, clock)
                                : new Changes(clock, full, records, deleted, false)));
    }
}
