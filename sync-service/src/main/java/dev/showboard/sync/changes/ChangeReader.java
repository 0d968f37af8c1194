package dev.showboard.sync.changes;

import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.Problem;
import dev.showboard.sync.records.SyncedShow;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads what a device has missed, or the whole show when its clock cannot be continued. */
@Singleton
public class ChangeReader {
    private final PageReader pages;
    private final Database database;
    private final String epoch;

    ChangeReader(Database database, PageReader pages, @ConfigProperty(name = "showboard.epoch") String epoch) {
        this.database = database;
        this.pages = pages;
        this.epoch = epoch;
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
        return ChangesSql.records(tx, wanted)
                .chain(records -> (full ? Uni.createFrom().item("[]") : ChangesSql.tombstones(tx, wanted))
                        .map(deleted -> records.equals(ChangesSql.TOO_MANY) || deleted.equals(ChangesSql.TOO_MANY)
                                ? pages.begin(wanted, clock)
                                : new Changes(clock, full, records, deleted, false)));
    }
}
