package dev.showboard.sync.records;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.intake.NotHeardOf;
import dev.showboard.common.intake.ReadYourWrites;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Looks up the shows and boards that this service has heard of. */
@Singleton
public class KnownShows {
    private final Database database;
    private final ReadYourWrites readYourWrites;

    KnownShows(Database database, ReadYourWrites readYourWrites) {
        this.database = database;
        this.readYourWrites = readYourWrites;
    }

    /** Fails with {@code not-found}, after waiting for a show that may only just have been made. */
    public Uni<Void> require(UUID showId) {
        return readYourWrites
                .attempt(() -> database.transaction(tx -> tx.find(SyncedShow.class, showId))
                        .map(found -> found.filter(show -> show.known || show.deleted)
                                .orElseThrow(() -> new NotHeardOf(Problem.notFound("show")))))
                .chain(show -> show.deleted ? Uni.createFrom().failure(Problem.notFound("show")) : Steps.done());
    }

    /** The show that has all these boards. */
    public Uni<UUID> showOf(Set<UUID> boardIds) {
        return readYourWrites.attempt(() -> database.transaction(
                        tx -> new RecordQueries_(tx.session()).showsOfBoards(List.copyOf(boardIds)))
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
}
