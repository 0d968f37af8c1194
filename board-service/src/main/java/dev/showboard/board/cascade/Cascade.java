package dev.showboard.board.cascade;

import dev.showboard.board.boards.Board;
import dev.showboard.board.boards.BoardChanges;
import dev.showboard.board.boards.LockedBoard;
import dev.showboard.board.items.ItemSql;
import dev.showboard.board.shows.CopySql;
import dev.showboard.board.shows.ShowCopy;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.intake.EventIntake;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Follows show-object-service: keeps the copies current, and removes what belonged to a deleted object or show. */
@Singleton
class Cascade implements EventIntake.Handler {
    private final Database database;
    private final BoardChanges changes;

    Cascade(Database database, BoardChanges changes) {
        this.database = database;
        this.changes = changes;
    }

    @Override
    public Uni<Void> apply(UUID showId, List<Event> events) {
        return database.transaction(tx -> CopySql.noteAndLockShow(tx, showId)
                .chain(show -> show.isDeleted()
                        ? Steps.done()
                        : CopySql.noteObjects(tx, showId, events)
                                .chain(() -> Steps.inOrder(events, event -> apply(tx, show, event)))));
    }

    private Uni<?> apply(Transaction tx, ShowCopy show, Event event) {
        if (show.isDeleted()) {
            return Steps.done();
        }
        if (event instanceof ShowChanged changed) {
            return show.note(changed) ? tx.update(show) : Steps.done();
        }
        if (event instanceof ShowObjectDeleted deleted) {
            return new CascadeQueries_(tx.session())
                    .boardsShowing(deleted.objectId())
                    .chain(boards -> Steps.inOrder(boards, board -> removeItems(tx, show, board, deleted.objectId())));
        }
        return event instanceof ShowDeleted ? removeShow(tx, show) : Steps.done();
    }

    private Uni<Void> removeItems(Transaction tx, ShowCopy show, Board board, UUID objectId) {
        return new CascadeQueries_(tx.session())
                .itemsShowing(board.id(), objectId)
                .invoke(ids -> board.countItems(-ids.size()))
                .call(ids -> ItemSql.delete(tx, ids))
                .chain(ids -> changes.commit(tx, new LockedBoard(show, board), List.of(), ids));
    }

    private Uni<Void> removeShow(Transaction tx, ShowCopy show) {
        return new CascadeQueries_(tx.session())
                .boardsOf(show.id())
                .chain(boards -> Steps.inOrder(boards, board -> changes.delete(tx, new LockedBoard(show, board))))
                .chain(() -> new CascadeQueries_(tx.session()).deleteObjectsOf(show.id()))
                .invoke(show::markDeleted)
                .chain(() -> tx.update(show));
    }
}
