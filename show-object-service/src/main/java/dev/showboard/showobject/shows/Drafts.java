package dev.showboard.showobject.shows;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.Problem;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/**
 * Shows that stay out of the list while another service builds them. The builder holds a lease and renews it, so any
 * replica can tell an abandoned show from one that is still being built.
 */
@Singleton
@Startup
public class Drafts {
    private final Database database;
    private final Shows shows;

    Drafts(Database database, Shows shows, Jobs jobs) {
        this.database = database;
        this.shows = shows;
        jobs.every("clear unfinished shows", Duration.ZERO, Duration.ofSeconds(15), this::clearAbandoned);
    }

    /** It gets its real name last, so that nothing which looks shows up by name finds it. */
    Uni<Show> create() {
        return database.transaction(tx -> shows.insert(tx, Show.named("Unfinished " + UUID.randomUUID()))
                .call(show -> new ShowQueries_(tx.session()).beginDraft(show.id)));
    }

    Uni<Show> renew(UUID id) {
        return database.transaction(
                tx -> tx.lock(Show.class, id, Drafts::missing).call(() -> renew(tx, id)));
    }

    /** The caller holds the show's lock. */
    public static Uni<?> renew(Transaction tx, UUID id) {
        return new ShowQueries_(tx.session()).renewDraft(id).invoke(Drafts::requireFound);
    }

    Uni<Show> reveal(UUID id, String name) {
        return database.transaction(tx -> tx.lock(Show.class, id, Drafts::missing)
                .call(() -> new ShowQueries_(tx.session()).endDraft(id).invoke(Drafts::requireFound))
                .call(show -> shows.rename(tx, show, name)));
    }

    Uni<Void> clearAbandoned() {
        return database.transaction(tx -> new ShowQueries_(tx.session()).lapsedDrafts())
                .chain(ids -> Steps.inOrder(ids, id -> database.transaction(tx -> clearIfStillAbandoned(tx, id))));
    }

    private Uni<Optional<Show>> clearIfStillAbandoned(Transaction tx, UUID id) {
        return tx.lock(Show.class, id)
                .call(show -> new ShowQueries_(tx.session())
                        .endDraftIfLapsed(id)
                        .chain(rows -> rows == 0 ? Steps.done() : shows.delete(tx, show.orElseThrow())));
    }

    private static void requireFound(int rows) {
        if (rows == 0) {
            throw missing();
        }
    }

    private static Problem missing() {
        return Problem.notFound("unfinished show");
    }
}
