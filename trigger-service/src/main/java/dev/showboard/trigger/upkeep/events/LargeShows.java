package dev.showboard.trigger.upkeep.events;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.async.Turnstile;
import dev.showboard.common.limits.Holder;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.catalog.CatalogSnapshot;
import dev.showboard.trigger.shows.catalog.CatalogStore;
import dev.showboard.trigger.shows.catalog.Room;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Brings back each show that was too large to hold, once it has been trimmed or others have made room. */
@Singleton
public class LargeShows {
    private static final long LOOK_MILLIS = 1_000;
    // Or one more object would put it out again.
    private static final long MARGIN_BYTES = 1 << 20;
    // Measuring reads the show, so it is given this share of the time at most.
    private static final int REST_FACTOR = 3;

    private final Turnstile showByShow = new Turnstile(Integer.MAX_VALUE, 1);
    private final Map<UUID, Long> knownToNeed = new ConcurrentHashMap<>();
    private final Room room;
    private final CatalogStore store;
    private final CatalogSnapshot snapshot;
    private final Vertx vertx;
    private final Pump pump;
    private volatile long restUntil = System.nanoTime();

    LargeShows(Catalog catalog, CatalogStore store, CatalogSnapshot snapshot, Vertx vertx, Jobs jobs) {
        this.room = catalog.room();
        this.store = store;
        this.snapshot = snapshot;
        this.vertx = vertx;
        this.pump = jobs.whenWoken("bring back a show that was too large", this::tryAll);
    }

    /** Call once the catalog has been read from the database. */
    public void start() {
        vertx.setPeriodic(LOOK_MILLIS, timer -> {
            if (!room.tooLarge().isEmpty()) {
                pump.wake();
            }
        });
    }

    /** Every change to a show's copy goes through this, so that none falls between the pages of its return. */
    Uni<Void> changing(UUID showId, Supplier<Uni<Void>> change) {
        return showByShow.run(new Holder(showId, showId), () -> change.get().invoke(() -> knownToNeed.remove(showId)));
    }

    private Uni<?> tryAll() {
        long began = System.nanoTime();
        return began - restUntil < 0
                ? Steps.done()
                : Steps.inOrder(room.tooLarge(), this::tryOne).invoke(() -> {
                    long now = System.nanoTime();
                    restUntil = now + REST_FACTOR * (now - began);
                });
    }

    private Uni<?> tryOne(UUID showId) {
        long free = room.capacity() - room.bytes() - MARGIN_BYTES;
        if (knownToNeed.getOrDefault(showId, Long.MIN_VALUE) > free) {
            return Steps.done();
        }
        // A change during the measuring removes this, and so has it measured again.
        knownToNeed.put(showId, Long.MIN_VALUE);
        return store.measure(showId, free).chain(bytes -> {
            knownToNeed.replace(showId, bytes);
            return bytes > free ? Steps.done() : changing(showId, () -> bringBack(showId));
        });
    }

    private Uni<Void> bringBack(UUID showId) {
        return !room.isTooLarge(showId)
                ? Steps.done()
                : store.bringBack(showId)
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .invoke(snapshot::rewrite);
    }
}
