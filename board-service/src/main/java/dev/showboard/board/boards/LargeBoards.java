package dev.showboard.board.boards;

import dev.showboard.common.async.Turnstile;
import dev.showboard.common.database.Database;
import dev.showboard.common.limits.Holder;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Supplier;

/** Work that reads a whole board takes turns when the board is large, since each fills a good part of the heap. */
@Singleton
public class LargeBoards {
    private static final int LARGE_FROM = 2_000;

    private final Turnstile turns = new Turnstile(2, 1);
    private final Database database;

    LargeBoards(Database database) {
        this.database = database;
    }

    public <T> Uni<T> inTurn(UUID boardId, Supplier<Uni<T>> work) {
        return database.transaction(tx -> tx.require(Board.class, boardId, Board::notFound))
                .chain(board ->
                        board.itemCount < LARGE_FROM ? work.get() : turns.run(new Holder(boardId, board.showId), work));
    }
}
