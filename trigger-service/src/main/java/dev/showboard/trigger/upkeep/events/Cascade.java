package dev.showboard.trigger.upkeep.events;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.intake.EventIntake;
import dev.showboard.common.intake.NotReady;
import dev.showboard.trigger.record.history.History;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.catalog.CatalogSnapshot;
import dev.showboard.trigger.shows.catalog.CatalogStore;
import dev.showboard.trigger.shows.consoles.Consoles;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Follows the other services: keeps the catalog current, and removes a deleted show's consoles and history. */
@Singleton
class Cascade implements EventIntake.Handler {
    private final Database database;
    private final Catalog catalog;
    private final Consoles consoles;

    private final CatalogSnapshot snapshot;
    private final LargeShows largeShows;

    Cascade(Database database, Catalog catalog, CatalogSnapshot snapshot, Consoles consoles, LargeShows largeShows) {
        this.largeShows = largeShows;
        this.database = database;
        this.catalog = catalog;
        this.snapshot = snapshot;
        this.consoles = consoles;
    }

    @Override
    public Uni<Void> apply(UUID showId, List<Event> events) {
        return largeShows.changing(showId, () -> follow(showId, events));
    }

    private Uni<Void> follow(UUID showId, List<Event> events) {
        return Steps.done()
                .invoke(() -> applyLocally(events))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(() -> store(showId, events))
                // A console's test names no show, so the deletion holds only once its consoles have left memory.
                .call(() -> events.stream().anyMatch(ShowDeleted.class::isInstance) ? consoles.load() : Steps.done());
    }

    // Memory first: the event is already true, and a slow database must not keep an old command firing.
    private void applyLocally(List<Event> events) {
        if (!snapshot.isComplete()) {
            throw new NotReady("The catalog has not been read yet.");
        }
        events.forEach(catalog::apply);
        snapshot.append(events);
    }

    private Uni<Void> store(UUID showId, List<Event> events) {
        return database.transaction(tx -> CatalogStore.lockAndAskIfDeleted(tx, showId)
                .chain(deleted -> {
                    if (deleted || events.stream().anyMatch(ShowDeleted.class::isInstance)) {
                        return consoles.deleteAll(tx, showId)
                                .chain(() -> History.deleteShow(tx, showId))
                                .chain(() -> CatalogStore.deleteShow(tx, showId));
                    }
                    return CatalogStore.store(tx, showId, events);
                }));
    }
}
