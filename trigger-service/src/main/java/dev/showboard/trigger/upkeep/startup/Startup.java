package dev.showboard.trigger.upkeep.startup;

import dev.showboard.common.async.Steps;
import dev.showboard.common.async.Threads;
import dev.showboard.common.database.Database;
import dev.showboard.common.intake.ConsumerReadiness;
import dev.showboard.common.revocation.RevocationStore;
import dev.showboard.common.startup.Migration;
import dev.showboard.trigger.deciding.Taps;
import dev.showboard.trigger.shows.catalog.CatalogSnapshot;
import dev.showboard.trigger.shows.catalog.CatalogStore;
import dev.showboard.trigger.shows.consoles.Consoles;
import dev.showboard.trigger.upkeep.events.LargeShows;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.health.api.Wellness;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.logging.Logger;

/** Starts from the local snapshot, so that taps work at once, and joins the database whenever that answers. */
@Singleton
class Startup {
    private static final Logger LOG = Logger.getLogger(Startup.class);
    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Migration migration;
    private final Mutiny.SessionFactory sessions;
    private final Database database;
    private final CatalogSnapshot snapshot;
    private final CatalogStore store;
    private final Consoles consoles;
    private final Taps taps;
    private final LargeShows largeShows;
    private final RevocationSnapshot revoked;
    private final RevocationStore revocations;
    private volatile boolean joined;
    private volatile boolean stopped;

    Startup(
            Migration migration,
            Mutiny.SessionFactory sessions,
            Database database,
            CatalogSnapshot snapshot,
            CatalogStore store,
            Consoles consoles,
            Taps taps,
            LargeShows largeShows,
            RevocationSnapshot revoked,
            RevocationStore revocations) {
        this.migration = migration;
        this.sessions = sessions;
        this.database = database;
        this.snapshot = snapshot;
        this.store = store;
        this.consoles = consoles;
        this.taps = taps;
        this.largeShows = largeShows;
        this.revoked = revoked;
        this.revocations = revocations;
    }

    // Before any event is taken, but after the wiring that follows the consoles.
    void start(@Observes @Priority(2) StartupEvent event) {
        boolean hasCatalog = snapshot.load();
        boolean hasRevocations = revoked.load();
        if (consoles.loadSnapshot() && hasCatalog && hasRevocations) {
            taps.open();
        }
        Threads.start("join-database", this::joinDatabase);
    }

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck canFire() {
        return () -> HealthCheckResponse.named("taps").status(taps.isOpen()).build();
    }

    @Produces
    @Wellness
    @Singleton
    HealthCheck canChange(@Identifier("consumer-readiness") ConsumerReadiness consumer) {
        return () -> HealthCheckResponse.named("changes")
                .status(joined && consumer.hasJoined())
                .build();
    }

    private void joinDatabase() {
        for (int attempt = 0; !joined && !stopped; attempt++) {
            try {
                if (!migration.run()) {
                    return;
                }
                // The first query loads the HQL parser, which takes too long for an event loop that also reads taps.
                ((HibernateCriteriaBuilder) sessions.getCriteriaBuilder()).createQuery("from StoredShow", Object.class);
                database.markMigrated();
                store.load()
                        .call(() -> snapshot.isComplete() ? Steps.done() : store.loadItems())
                        .chain(consoles::load)
                        .chain(revocations::load)
                        .await()
                        .indefinitely();
                revoked.save(true);
                snapshot.rewrite();
                taps.open();
                largeShows.start();
                joined = true;
            } catch (RuntimeException e) {
                if (attempt == 0) {
                    LOG.warnf("The database cannot be used yet, and will be tried again: %s", e);
                }
                LockSupport.parkNanos(RETRY_NANOS * Math.min(attempt + 1, 6));
            }
        }
    }
}
