package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.database.Database;
import dev.showboard.common.database.Housekeeping;
import dev.showboard.common.database.MarkerSql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Forgets objects that were deleted long ago: in the database, in memory and in the snapshot. */
@Singleton
public class OldMarkers {
    private final Database database;
    private final Catalog catalog;
    private final CatalogSnapshot snapshot;

    OldMarkers(Database database, Catalog catalog, CatalogSnapshot snapshot) {
        this.database = database;
        this.catalog = catalog;
        this.snapshot = snapshot;
    }

    void start(@Observes StartupEvent event, Housekeeping housekeeping) {
        housekeeping.schedule("forget deleted objects", this::forget);
        housekeeping.schedule("forget a flood of deleted objects", () -> forgetAllBut(MarkerSql.KEPT_PER_SHOW));
    }

    Uni<?> forget() {
        return database.transaction(tx -> MarkerSql.forgetOld(tx, "data is null"))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(ids -> {
                    ids.forEach(catalog::forgetDeleted);
                    if (!ids.isEmpty() && snapshot.isComplete()) {
                        snapshot.rewrite();
                    }
                });
    }

    Uni<?> forgetAllBut(long perShow) {
        return database.longTransaction(tx -> MarkerSql.forgetFlood(tx, "data is null", perShow));
    }
}
