package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.limits.Limit;
import dev.showboard.common.vitals.Examination;
import dev.showboard.common.vitals.Probe;
import jakarta.inject.Singleton;
import java.util.List;

/** How full the catalog is, and the shows that do not fit in it. */
@Singleton
class CatalogProbe implements Probe {
    private static final int MOST_NAMED = 20;

    private final Catalog catalog;

    CatalogProbe(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void examine(Examination examination) {
        Room room = catalog.room();
        List<String> names =
                room.tooLarge().stream().map(catalog::nameOf).sorted().toList();
        examination.gauge(
                "catalog_bytes", "What the objects and tiles of all shows take in memory.", (double) room.bytes());
        examination.gauge("catalog_limit_bytes", "The most that they may take.", (double) room.capacity());
        examination.gauge("shows_too_large", "Shows that do not fire because they do not fit in memory.", names.size());
        for (String name : names.subList(0, Math.min(names.size(), MOST_NAMED))) {
            examination.fault(
                    "The show “" + name + "” is too large to hold, so its tiles do not fire.",
                    "Export it if you want to keep it. Then delete it, or delete objects or boards until it fits.");
        }
        if (names.size() > MOST_NAMED) {
            examination.fault(
                    (names.size() - MOST_NAMED) + " more shows are too large to hold.", "Deal with those named first.");
        }
        // The first test spares an ordinary venue the look at every object.
        if (isNearlyFull(Limit.OBJECT_BYTES, room.bytes()) && isNearlyFull(Limit.OBJECT_BYTES, catalog.objectBytes())) {
            warn(examination, "objects", Limit.OBJECT_BYTES);
        }
        if (isNearlyFull(Limit.TILES, catalog.items().count())) {
            warn(examination, "tiles", Limit.TILES);
        }
    }

    private static boolean isNearlyFull(Limit limit, long amount) {
        return amount > limit.forInstallation() / 4 * 3;
    }

    private static void warn(Examination examination, String things, Limit limit) {
        examination.warning(
                "The " + things + " of all shows are over three quarters of their limit of "
                        + limit.inWords(limit.forInstallation()) + ".",
                "Export and delete shows that are no longer played. Large shows will soon take no more.");
    }
}
