package dev.showboard.board.boards;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.limits.Limit;
import io.smallrye.mutiny.Uni;
import java.util.UUID;

/** Holds a show to its share of boards and tiles. The caller holds the show's lock, and has not stored the growth yet. */
public final class BoardLimits {
    // Smaller growth in several shows at once cannot pass the installation's limit, thanks to its last fifth.
    private static final int MANY_ITEMS = 10_000;

    // A show from before the limits counts as no more than a full one, or it would shut out all the others.
    private static final String HELD = """
            select unnest(array[
                cast(coalesce(sum(amount) filter (where show_id = ?1), 0) as bigint),
                cast(coalesce(sum(least(amount, ?2)), 0) as bigint)])
            from (select show_id, AMOUNT as amount from boards group by show_id) shows""";
    private static final String BOARDS = HELD.replace("AMOUNT", "count(*)");
    private static final String TILES = HELD.replace("AMOUNT", "sum(item_count)");

    private BoardLimits() {}

    static Uni<?> requireRoomForBoard(Transaction tx, UUID showId) {
        return require(tx, Limit.BOARDS, BOARDS, showId, 1);
    }

    /** A show that is over a limit may always shrink, or change without growing. */
    public static Uni<?> requireRoomForItems(Transaction tx, UUID showId, int growth) {
        return growth <= 0
                ? Steps.done()
                : Steps.done()
                        .call(() -> growth > MANY_ITEMS ? tx.call("pg_advisory_xact_lock(2)") : Steps.done())
                        .call(() -> require(tx, Limit.TILES, TILES, showId, growth));
    }

    private static Uni<?> require(Transaction tx, Limit limit, String sql, UUID showId, int growth) {
        return tx.list(Long.class, sql, showId, limit.forShow())
                .invoke(held -> limit.requireForShow(held.get(0) + growth, held.get(1) + growth));
    }
}
