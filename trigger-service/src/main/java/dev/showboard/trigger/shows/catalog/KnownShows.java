package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.intake.ReadYourWrites;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** For a request that names a show, whose event may still be on its way to the catalog. */
@Singleton
public class KnownShows {
    private final Catalog catalog;
    private final ReadYourWrites readYourWrites;

    KnownShows(Catalog catalog, ReadYourWrites readYourWrites) {
        this.catalog = catalog;
        this.readYourWrites = readYourWrites;
    }

    public Uni<Void> require(UUID showId) {
        return readYourWrites.check(() -> catalog.requireShow(showId));
    }

    public boolean isDeleted(UUID showId) {
        return catalog.isDeleted(showId);
    }
}
