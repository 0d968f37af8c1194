package dev.showboard.board.thumbnails;

import dev.showboard.board.boards.Board;
import dev.showboard.board.boards.LargeBoards;
import dev.showboard.common.database.Database;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Reads what a board's thumbnail shows, and has it drawn. */
@Singleton
class Thumbnails {
    private final Database database;
    private final LargeBoards large;

    Thumbnails(Database database, LargeBoards large) {
        this.large = large;
        this.database = database;
    }

    Uni<String> draw(UUID boardId) {
        return large.inTurn(
                boardId,
                () -> database.snapshot(tx -> tx.require(Board.class, boardId, Board::notFound)
                                .chain(() -> new ThumbnailQueries_(tx.session()).tiles(boardId)))
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .map(Thumbnail::of));
    }
}
