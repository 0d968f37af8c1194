package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Threads;
import dev.showboard.common.database.Ages;
import dev.showboard.common.errors.Problem;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.subscribers.tail.Tail;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps one courier running for each stored webhook. */
@Singleton
class Couriers {
    private final Map<UUID, Courier> running = new ConcurrentHashMap<>();
    private final WebhookStore store;
    private final Tail tail;
    private final Poster poster;
    private final Catalog catalog;
    private final Ages ages;
    private final Pump roster;

    Couriers(WebhookStore store, Tail tail, Poster poster, Catalog catalog, Ages ages, Jobs jobs) {
        this.store = store;
        this.tail = tail;
        this.poster = poster;
        this.catalog = catalog;
        this.ages = ages;
        this.roster = jobs.whenWoken("read the webhooks", this::employAll);
    }

    void start(@Observes StartupEvent event) {
        roster.wake();
    }

    void stop(@Observes ShutdownEvent event) {

        running.values().forEach(Courier::stop);
    }

    /** To be called after a webhook may have been made, changed or deleted. */
    void changed(UUID id) {
        Optional.ofNullable(running.get(id)).ifPresentOrElse(Courier::changed, roster::wake);
    }

    // The service starts before its database answers, which is no cause for a warning.
    private Uni<?> employAll() {
        return Uni.createFrom()
                .deferred(store::all)
                .onFailure(Problem.class)
                .retry()
                .withBackOff(Duration.ofMillis(250), Duration.ofSeconds(1))
                .indefinitely()
                .invoke(all -> all.forEach(stored -> employ(stored.webhook().id())));
    }

    private void employ(UUID id) {
        Courier courier = new Courier(id, store, tail, poster, catalog, ages);
        if (running.putIfAbsent(id, courier) == null) {
            Threads.start("webhook-" + id, () -> {
                courier.run();
                running.remove(id);
            });
        }
    }
}
