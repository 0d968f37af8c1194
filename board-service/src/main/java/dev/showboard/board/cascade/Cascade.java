package dev.showboard.board.cascade;

import dev.showboard.board.boards.Board;
import dev.showboard.board.boards.BoardChanges;
import dev.showboard.board.boards.LockedBoard;
import dev.showboard.board.items.ItemSql;
import dev.showboard.board.shows.ObjectCopy;
import dev.showboard.board.shows.ShowCopy;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.ShowObjectDeleted;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Follows show-object-service: keeps the copies current, and removes what belonged to a deleted object or show. */
@Singleton
class Cascade {
    private final Database database;
    private final BoardChanges changes;

    Cascade(Database database, BoardChanges changes) {
        this.database = database;
        this.changes = changes;
    }

    Uni<Void> apply(UUID showId, List<Event> events) {
        return database.transaction(tx -> ShowCopy.noteAndLock(tx, showId)
                .chain(show -> show.isDeleted()
                        ? Steps.done()
                        : ObjectCopy.note(tx, showId, events)
                                .chain(() -> Steps.inOrder(events, event -> apply(tx, show, event)))));
    }

    private Uni<?> apply(Transaction tx, ShowCopy show, Event event) {
        if (show.isDeleted()) {
            return Steps.done();
        }
        if (event instanceof ShowChanged changed) {
            return show.note(tx, changed);
        }

        if (event instanceof ShowObjectDeleted deleted) {
            return removeItems(tx, deleted.objectId(), show);
        }
        return event instanceof ShowDeleted ? removeShow(tx, show) : Steps.done();
    }

    private Uni<Void> removeItems(Transaction tx, UUID objectId, ShowCopy show) {
        return ItemSql.boardsShowing(tx, objectId)
                .chain(boardIds -> Steps.inOrder(
                        boardIds,
                        boardId -> Board.require(tx, boardId)
                                .chain(board -> ItemSql.idsShowing(tx, boardId, objectId)
                                        .invoke(ids -> board.countItems(-ids.size()))
                                        .call(ids -> ItemSql.delete(tx, ids))
                                        .chain(ids ->
                                                changes.commit(tx, new LockedBoard(show, board), List.of(), ids)))));
    }

    private Uni<Void> removeShow(Transaction tx, ShowCopy show) {
        return Board.inShow(tx, show.id())
                .chain(boards -> Steps.inOrder(boards, board -> changes.delete(tx, new LockedBoard(show, board))))
                .chain(() -> tx.execute("delete from objects where show_id = ?1", show.id()))
                .chain(() -> show.markDeleted(tx));
    }
}
