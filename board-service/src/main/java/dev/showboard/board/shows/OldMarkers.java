package dev.showboard.board.shows;

import dev.showboard.common.database.Database;
import dev.showboard.common.database.Housekeeping;
import dev.showboard.common.database.MarkerSql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Forgets objects that were deleted long ago. */
@Singleton
public class OldMarkers {
    private final Database database;

    OldMarkers(Database database) {
        this.database = database;
    }

    void start(@Observes StartupEvent event, Housekeeping housekeeping) {
        housekeeping.schedule("forget deleted objects", this::forget);
        housekeeping.schedule("forget a flood of deleted objects", () -> forgetAllBut(MarkerSql.KEPT_PER_SHOW));
    }

    Uni<?> forget() {
        return database.transaction(tx -> MarkerSql.forgetOld(tx, CopySql.IS_MARKER));
    }

    Uni<?> forgetAllBut(long perShow) {
        return database.longTransaction(tx -> MarkerSql.forgetFlood(tx, CopySql.IS_MARKER, perShow));
    }
}
