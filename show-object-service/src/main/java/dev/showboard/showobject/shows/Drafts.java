package dev.showboard.showobject.shows;

import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.outbox.Outbox;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;

/**
 * Shows that stay out of the list while another service builds them. The builder holds a lease and renews it, so any
 * replica can tell an abandoned show from one that is still being built.
 */
@Singleton
public class Drafts {
    private static final String LEASE_END = "now() + interval '2 minutes'";
    // A lease that ends later than any can was given while the clock was ahead.
    private static final String LAPSED = "expires_at not between now() and now() + interval '1 hour'";
    private static final long SWEEP_MILLIS = 15_000;

    private final Database database;
    private final Outbox outbox;
    private final Pump sweep;

    Drafts(Database database, Outbox outbox, Vertx vertx) {
        this.database = database;
        this.outbox = outbox;
        this.sweep = new Pump(vertx, "clear unfinished shows", this::clearAbandoned);
    }

    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event, Vertx vertx) {
        vertx.setPeriodic(1, SWEEP_MILLIS, timer -> sweep.wake());
    }

    void stop(@Observes ShutdownEvent event) {
        sweep.stop();
    }

    /** It gets its real name last, so that nothing which looks shows up by name finds it. */
    Uni<Show> create() {
        Show show = Show.named("Unfinished " + UUID.randomUUID());
        return database.transaction(tx -> show.insert(tx)
                .chain(() -> tx.execute("insert into drafts values (?1, " + LEASE_END + ")", show.id))
                .chain(() -> outbox.append(tx, show.changed()))
                .replaceWith(show));
    }

    Uni<Show> renew(UUID id) {
        return database.transaction(tx -> lock(tx, id).call(() -> renew(tx, id)));
    }

    /** The caller holds the show's lock. */
    public static Uni<?> renew(Transaction tx, UUID id) {
        return tx.execute("update drafts set expires_at = " + LEASE_END + " where show_id = ?1", id)
                .invoke(Drafts::requireFound);
    }

    Uni<Show> reveal(UUID id, String name) {
        return database.transaction(tx -> lock(tx, id)
                .call(() ->
                        tx.execute("delete from drafts where show_id = ?1", id).invoke(Drafts::requireFound))
                .call(show -> {
                    show.name = name;
                    show.version++;
                    return tx.update(show).chain(() -> outbox.append(tx, show.changed()));
                }));
    }

    Uni<Void> clearAbandoned() {
        return database.transaction(tx -> tx.list(UUID.class, "select show_id from drafts where " + LAPSED))
                .chain(ids -> Steps.inOrder(
                        ids,
                        id -> database.transaction(tx -> Show.lock(tx, id)
                                .chain(show ->
                                        show.isEmpty() ? Steps.done() : clearIfStillAbandoned(tx, show.get())))));
    }

    private Uni<Void> clearIfStillAbandoned(Transaction tx, Show show) {
        return tx.execute("delete from drafts where show_id = ?1 and " + LAPSED, show.id)
                .chain(rows ->
                        rows == 0 ? Steps.done() : tx.delete(show).chain(() -> outbox.append(tx, show.deleted())));
    }

    private static Uni<Show> lock(Transaction tx, UUID id) {
        return Show.lock(tx, id).map(show -> show.orElseThrow(() -> Problem.notFound("unfinished show")));
    }

    private static void requireFound(int rows) {
        if (rows == 0) {
            throw Problem.notFound("unfinished show");
        }
    }
}
