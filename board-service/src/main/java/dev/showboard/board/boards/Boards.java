package dev.showboard.board.boards;

import dev.showboard.board.items.ItemSql;
import dev.showboard.board.shows.ShowCopy;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.intake.Originals;
import dev.showboard.common.intake.ReadYourWrites;
import dev.showboard.common.outbox.Outbox;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;

/** Makes, reads, changes and deletes boards. Their items change through edits. */
@Singleton
class Boards implements Originals {
    private final Database database;
    private final ReadYourWrites readYourWrites;
    private final BoardChanges changes;
    private final Outbox outbox;
    private final LargeBoards large;

    Boards(Database database, ReadYourWrites readYourWrites, BoardChanges changes, Outbox outbox, LargeBoards large) {
        this.large = large;
        this.database = database;
        this.readYourWrites = readYourWrites;
        this.changes = changes;
        this.outbox = outbox;
    }

    Uni<BoardView> create(UUID showId, NameKey name, int minItemSize) {
        return readYourWrites.attempt(() -> database.transaction(tx -> {
            Board board = Board.create(showId, name, minItemSize);
            return ShowCopy.lock(tx, showId)
                    .call(() -> requireFreeName(tx, board))
                    .call(() -> BoardLimits.requireRoomForBoard(tx, showId))
                    .call(() -> tx.insert(board))
                    .chain(show -> changes.commit(tx, new LockedBoard(show, board), List.of(), List.of()))
                    .replaceWith(() -> BoardView.of(board, null, List.of()));
        }));
    }

    /** The copy has the same view and layout, in items of its own. */
    Uni<BoardView> duplicate(UUID id, NameKey name) {
        return large.inTurn(
                id,
                () -> edit(id, (tx, original) -> {
                    Board copy = Board.create(original.board().showId, name, original.board().minItemSize);
                    copy.countItems(original.board().itemCount);
                    return requireFreeName(tx, copy)
                            .chain(() -> BoardLimits.requireRoomForBoard(tx, copy.showId))
                            .chain(() -> BoardLimits.requireRoomForItems(tx, copy.showId, copy.itemCount))
                            .chain(() -> tx.insert(copy))
                            .chain(() -> Viewport.copy(tx, id, copy.id))
                            .chain(() -> ItemSql.copy(tx, id, copy.id))
                            .chain(() -> ItemSql.on(tx, copy.id))
                            .chain(items ->
                                    changes.commit(tx, new LockedBoard(original.show(), copy), items, List.of()))
                            .chain(() -> whole(tx, copy));
                }));
    }

    Uni<List<BoardView>> inShow(UUID showId) {
        return readYourWrites.attempt(() -> database.transaction(tx -> ShowCopy.require(tx, showId)
                .chain(() -> Viewport.inShow(tx, showId))
                .chain(viewports -> Board.inShow(tx, showId)
                        .map(boards -> boards.stream()
                                .map(board -> BoardView.of(board, viewports.get(board.id), null))
                                .toList()))));
    }

    Uni<BoardView> get(UUID id) {
        return large.inTurn(
                id, () -> database.snapshot(tx -> Board.require(tx, id).chain(board -> whole(tx, board))));
    }

    Uni<BoardView> change(UUID id, Optional<NameKey> name, Optional<Integer> minItemSize) {
        return large.inTurn(
                id,
                () -> edit(
                        id,
                        (tx, locked) -> revise(tx, locked, name, minItemSize).chain(() -> whole(tx, locked.board()))));
    }

    Uni<Void> delete(UUID id) {
        return edit(id, changes::delete);
    }

    Uni<Void> setViewport(UUID id, Viewport.View view) {
        return database.transaction(tx -> Viewport.save(tx, id, view));
    }

    /** Publishes every board and recent deletion again, for a lost Kafka log or a new consumer. */
    Uni<Void> republish() {
        return database.transaction(
                        tx -> outbox.repeatDeletions(tx).chain(() -> tx.list(UUID.class, "select id from boards")))
                .chain(ids -> Steps.inOrder(ids, this::republish));
    }

    @Override
    public Uni<Void> publishAgain(UUID showId) {
        return database.transaction(tx -> outbox.repeatDeletions(tx, showId)
                        .chain(() -> tx.list(UUID.class, "select id from boards where show_id = ?1", showId)))
                .chain(ids -> Steps.inOrder(ids, this::republish));
    }

    private <T> Uni<T> edit(UUID id, BiFunction<Transaction, LockedBoard, Uni<T>> change) {
        return readYourWrites.attempt(() -> database.transaction(tx -> LockedBoard.lock(tx, id)
                .invoke(locked -> locked.show().requireUnlocked())
                .chain(locked -> change.apply(tx, locked))));
    }

    private Uni<Void> revise(
            Transaction tx, LockedBoard locked, Optional<NameKey> name, Optional<Integer> minItemSize) {
        Board board = locked.board();
        NameKey newName = name.orElseGet(() -> new NameKey(board.name));
        int newSize = minItemSize.orElse(board.minItemSize);
        if (newName.text().equals(board.name) && newSize == board.minItemSize) {
            return Steps.done();
        }
        board.rename(newName);
        board.minItemSize = newSize;
        return requireFreeName(tx, board).chain(() -> changes.commit(tx, locked, List.of(), List.of()));
    }

    private Uni<Void> republish(UUID id) {
        return database.transaction(tx -> LockedBoard.lock(tx, id).chain(locked -> changes.republish(tx, locked)))
                .onFailure(failure -> failure instanceof Problem problem && problem.code() == ErrorCode.NOT_FOUND)
                .recoverWithNull();
    }

    private static Uni<BoardView> whole(Transaction tx, Board board) {
        return tx.find(Viewport.class, board.id)
                .chain(viewport -> ItemSql.on(tx, board.id)
                        .map(items ->
                                BoardView.of(board, viewport.map(Viewport::view).orElse(null), items)));
    }

    private static Uni<?> requireFreeName(Transaction tx, Board board) {
        String sql =
                "select name from boards where show_id = ?1 and md5(name_key) = md5(cast(?2 as text)) and id <> ?3";
        return tx.first(String.class, sql, board.showId, board.nameKey, board.id)
                .invoke(taken -> {
                    if (taken.isPresent()) {
                        throw ErrorCode.DUPLICATE_NAME.because(
                                "The show already has a board named “" + taken.get() + "”.");
                    }
                });
    }
}
