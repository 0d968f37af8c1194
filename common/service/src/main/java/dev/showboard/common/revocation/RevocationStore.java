package dev.showboard.common.revocation;

import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Announcements;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Remembers revocations in this service's database, and announces them to its other replicas. */
@Singleton
public class RevocationStore {
    private static final String CHANNEL = "device_revoked";
    // Only for a replica of an earlier release, which announces nothing.
    private static final long POLL_MILLIS = 60_000;

    private final Database database;
    private final Revocations revocations;
    private final Announcements announcements;
    private final Pump poll;
    private volatile long rowsSeen = -1;
    private volatile Supplier<Uni<Void>> keepLocally = Steps::done;

    RevocationStore(Database database, Revocations revocations, Announcements announcements, Vertx vertx) {
        this.database = database;
        this.revocations = revocations;
        this.announcements = announcements;
        this.poll = new Pump(vertx, "read the revoked devices", this::load);
    }

    void start(
            @Observes StartupEvent event,
            Vertx vertx,
            @ConfigProperty(name = "quarkus.flyway.migrate-at-start") boolean databaseIsUp) {
        if (databaseIsUp) {
            load().await().indefinitely();
        }
        announcements.listen(CHANNEL, nothing -> poll.wake(), poll::wake);
        vertx.setPeriodic(POLL_MILLIS, timer -> poll.wake());
    }

    void stop(@Observes ShutdownEvent event) {
        poll.stop();
    }

    /** For a service that starts without its database. A revocation counts as handled only after this step. */
    public void alsoKeep(Supplier<Uni<Void>> locally) {
        keepLocally = locally;
    }

    /** Memory first, so that a slow database keeps no device in. */
    public Uni<Void> revoke(List<UUID> deviceIds) {
        revocations.add(deviceIds);
        return keepLocally.get().chain(() -> database.transaction(tx -> store(tx, deviceIds)));
    }

    public static Uni<Void> store(Transaction tx, List<UUID> deviceIds) {
        return tx.execute(
                        "insert into revoked_devices select unnest(cast(cast(?1 as text) as uuid[])) on conflict do nothing",
                        Transaction.array(deviceIds))
                .chain(() -> tx.call("pg_notify(?1, '')", CHANNEL));
    }

    public Uni<?> load() {
        return database.transaction(tx -> tx.list(
                        UUID.class,
                        "select id from revoked_devices where (select count(*) from revoked_devices) <> ?1",
                        rowsSeen))
                .invoke(ids -> {
                    revocations.load(ids);
                    rowsSeen = ids.isEmpty() ? rowsSeen : ids.size();
                    announcements.showStatus(Replicas.statusAfter(Math.max(0, rowsSeen)));
                });
    }
}
