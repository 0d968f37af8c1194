package dev.showboard.common.startup;

import dev.showboard.common.async.Threads;
import dev.showboard.common.database.Database;
import dev.showboard.common.revocation.RevocationStore;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.PublisherDecorator;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** Takes up the database: migrates it, opens it to transactions, and reads which devices are revoked. */
@Singleton
class Joining implements PublisherDecorator {
    private static final Logger LOG = Logger.getLogger(Joining.class);
    private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    private final CompletableFuture<Void> joined = new CompletableFuture<>();
    private final Migration migration;
    private final Database database;
    private final RevocationStore revocations;

    private volatile boolean givenUp;

    Joining(Migration migration, Database database, RevocationStore revocations) {
        this.migration = migration;
        this.database = database;
        this.revocations = revocations;
    }

    // A database that is there gets a head start on events and requests, so that an ordinary start refuses none.
    void start(
            @Observes @Priority(1) StartupEvent event,
            @ConfigProperty(name = "showboard.database-head-start") Duration headStart) {
        Threads.start("join-database", this::join);
        long began = System.nanoTime();
        while (!isDone() && !givenUp && !migration.isWaiting() && System.nanoTime() - began < headStart.toNanos()) {
            LockSupport.parkNanos(LOOK_NANOS);
        }
    }

    boolean isDone() {
        return joined.isDone();
    }

    /**
     * A replica that is still migrating, or whose login is refused, must not take events from one that works. In an
     * outage none works, and joining the group early has it ready sooner.
     */
    @Override
    public Multi<? extends Message<?>> decorate(
            Multi<? extends Message<?>> records, List<String> channels, boolean fromKafka) {
        if (!fromKafka) {
            return records;
        }
        return Uni.createFrom()
                .completionStage(CompletableFuture.anyOf(joined, migration.firstOutage()))
                .onItem()
                .<Message<?>>transformToMulti(either -> records);
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck check() {
        return () -> HealthCheckResponse.named("started").status(isDone()).build();
    }

    /** Blocks. */
    private void join() {
        try {
            if (migration.run()) {
                database.markMigrated();
                revocations
                        .load()
                        .onFailure()
                        .retry()
                        .withBackOff(Duration.ofMillis(100), Duration.ofMillis(500))
                        .indefinitely()
                        .await()
                        .indefinitely();
                joined.complete(null);
            }
        } catch (RuntimeException | Error e) {
            LOG.error(e.getMessage(), e instanceof Migration.Impossible ? null : e);
            givenUp = true;
            Quarkus.asyncExit(1);
        }
    }
}
