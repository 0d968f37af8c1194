package dev.showboard.common.revocation;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Announcements;
import dev.showboard.common.database.Database;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/** Remembers revocations in this service's database, and announces them to its other replicas. */
@Singleton
public class RevocationStore {
    private final Database database;
    private final Revocations revocations;
    private final Announcements announcements;
    private final Pump poll;
    private volatile long rowsSeen = -1;
    private volatile Supplier<Uni<Void>> keepLocally = Steps::done;

    RevocationStore(Database database, Revocations revocations, Announcements announcements, Jobs jobs) {
        this.database = database;
        this.revocations = revocations;
        this.announcements = announcements;
        // Polling is only for a replica of an earlier release, which announces nothing.
        this.poll = jobs.every("read the revoked devices", Duration.ofMinutes(1), this::load);
    }

    void start(@Observes StartupEvent event) {
        announcements.listen(RevocationSql.CHANNEL, nothing -> poll.wake(), poll::wake);
    }

    /** For a service that lets devices in without its database. A revocation counts as handled only after this step. */
    public void alsoKeep(Supplier<Uni<Void>> locally) {
        keepLocally = locally;
    }

    /** Memory first, so that a slow database keeps no device in. */
    public Uni<Void> revoke(List<UUID> deviceIds) {
        revocations.add(deviceIds);
        return keepLocally.get().chain(() -> database.transaction(tx -> RevocationSql.store(tx, deviceIds)));
    }

    public Uni<?> load() {
        return database.transaction(tx -> new RevocationQueries_(tx.session()).allUnlessCountIs(rowsSeen))
                .invoke(ids -> {
                    revocations.load(ids);
                    rowsSeen = ids.isEmpty() ? rowsSeen : ids.size();
                    announcements.showStatus(Replicas.statusAfter(Math.max(0, rowsSeen)));
                });
    }
}
