package dev.showboard.board.boards;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.limits.Limit;
import io.smallrye.mutiny.Uni;
import java.util.UUID;

/** Restricts a show to its share of boards and items. The caller holds the show's lock, and has not stored the growth yet. */
public final class BoardLimits {
    // Smaller growth in several shows at once cannot pass the installation's limit, thanks to its last fifth.
    private static final int MANY_ITEMS = 10_000;
    private static final int ALL_SHOWS = 2;

    private BoardLimits() {}

    static Uni<?> requireRoomForBoard(Transaction tx, UUID showId) {
        return new BoardQueries_(tx.session())
                .boardUsage(showId, Limit.BOARDS.forShow())
                .invoke(used -> Limit.BOARDS.requireForShow(used.ofShow() + 1, used.inAll() + 1));
    }

    /** A show that is over a limit may always shrink, or change without growing. */
    public static Uni<?> requireRoomForItems(Transaction tx, UUID showId, int growth) {
        if (growth <= 0) {
            return Steps.done();
        }
        return (growth > MANY_ITEMS ? tx.lockNumber(ALL_SHOWS) : Steps.done())
                .chain(() -> new BoardQueries_(tx.session()).itemUsage(showId, Limit.TILES.forShow()))
                .invoke(used -> Limit.TILES.requireForShow(used.ofShow() + growth, used.inAll() + growth));
    }
}
