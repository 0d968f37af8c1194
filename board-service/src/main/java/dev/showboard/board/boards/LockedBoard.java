package dev.showboard.board.boards;

import dev.showboard.board.shows.ShowCopy;
import dev.showboard.common.database.Transaction;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import java.util.UUID;

/** A board read under its show's lock, and so free to be changed. */
@RegisterForReflection
public record LockedBoard(ShowCopy show, Board board) {
    public static Uni<LockedBoard> lock(Transaction tx, UUID boardId) {
        // Read after the lock is held: whoever held it before may have changed or deleted the board.
        return BoardSql.lockShowOf(tx, boardId)
                .map(show -> show.orElseThrow(Board::notFound))
                .chain(() -> new BoardQueries_(tx.session()).withShow(boardId))
                .map(found -> found.stream().findFirst().orElseThrow(Board::notFound));
    }
}
