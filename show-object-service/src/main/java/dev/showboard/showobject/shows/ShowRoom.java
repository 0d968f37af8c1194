package dev.showboard.showobject.shows;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.limits.Limit;
import io.smallrye.mutiny.Uni;

/** Keeps a show's objects within their limits. */
public final class ShowRoom {
    // Smaller growth in several shows at once cannot pass the installation's limit, thanks to its last fifth.
    private static final long LARGE_GROWTH = 1 << 20;
    private static final int GROWTH_LOCK = 2;

    private ShowRoom() {}

    /** Fails if the show may not grow so. One that is over a limit may always shrink, or change without growing. */
    public static Uni<?> require(Transaction tx, Show show, int count, long bytes) {
        if (count > 0 && show.objectCount + count > Show.MAX_OBJECTS) {
            throw ErrorCode.TOO_LARGE.because("A show holds at most " + Show.MAX_OBJECTS + " objects.");
        }
        if (bytes <= 0) {
            return Steps.done();
        }
        long own = show.objectBytes + bytes;
        // A show from before the limits counts as no more than a full one, or it would shut out all the others.
        return new ShowQueries_(tx.session())
                .bytesOfOthers(show.id, Limit.OBJECT_BYTES.forShow())
                .invoke(others -> Limit.OBJECT_BYTES.requireForShow(own, others + own));
    }

    /** Counts the growth of a locked show, which may be negative, or fails as {@link #require} does. */
    public static Uni<Void> grow(Transaction tx, Show show, int count, long bytes) {
        return (bytes < LARGE_GROWTH ? Steps.done() : tx.lockNumber(GROWTH_LOCK))
                .call(() -> require(tx, show, count, bytes))
                .chain(() -> {
                    show.objectCount += count;
                    // A replica of an earlier release adds objects without counting their bytes.
                    show.objectBytes = show.objectCount == 0 ? 0 : Math.max(0, show.objectBytes + bytes);
                    return count == 0 && bytes == 0 ? Steps.done() : tx.update(show);
                });
    }
}
