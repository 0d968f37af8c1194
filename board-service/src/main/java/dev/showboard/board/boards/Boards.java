package dev.showboard.board.boards;

import dev.showboard.board.items.ItemQueries_;
import dev.showboard.board.items.ItemSql;
import dev.showboard.board.shows.Copies;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.intake.Originals;
import dev.showboard.common.intake.ReadYourWrites;
import dev.showboard.common.json.Name;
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
        this.database = database;
        this.readYourWrites = readYourWrites;
        this.changes = changes;
        this.outbox = outbox;
        this.large = large;
    }

    Uni<BoardView> create(UUID showId, Name name, int minItemSize) {
        return readYourWrites.attempt(() -> database.transaction(tx -> {
            Board board = Board.create(showId, name, minItemSize);
            return Copies.lockShow(tx, showId)
                    .call(() -> insert(tx, board))
                    .chain(show -> changes.commit(tx, new LockedBoard(show, board), List.of(), List.of()))
                    .replaceWith(() -> new BoardView(new BoardView.Summary(board, null), List.of()));
        }));
    }

    Uni<BoardView> duplicate(UUID id, Name name) {
        return large.inTurn(id, () -> edit(id, (tx, original) -> copy(tx, original, name)));
    }

    Uni<List<BoardView.Summary>> inShow(UUID showId) {
        return readYourWrites.attempt(() -> database.transaction(
                tx -> Copies.requireShow(tx, showId).chain(() -> new BoardQueries_(tx.session()).inShow(showId))));
    }

    Uni<BoardView> get(UUID id) {
        return large.inTurn(
                id,
                () -> database.snapshot(
                        tx -> tx.require(Board.class, id, Board::notFound).chain(board -> whole(tx, board))));
    }

    Uni<BoardView> change(UUID id, Optional<Name> name, Optional<Integer> minItemSize) {
        return large.inTurn(id, () -> edit(id, (tx, locked) -> revise(tx, locked, name, minItemSize)));
    }

    Uni<Void> delete(UUID id) {
        return edit(id, changes::delete);
    }

    Uni<Viewport.View> setViewport(UUID id, Viewport.View view) {
        return database.transaction(tx -> BoardSql.saveViewport(tx, id, view)).replaceWith(view);
    }

    /** Publishes every board and recent deletion again, for a lost Kafka log or a new consumer. */
    Uni<Void> republish() {
        return database.transaction(
                        tx -> outbox.repeatDeletions(tx).chain(() -> new BoardQueries_(tx.session()).allIds()))
                .chain(ids -> Steps.inOrder(ids, this::republish));
    }

    @Override
    public Uni<Void> publishAgain(UUID showId) {
        return database.transaction(tx -> outbox.repeatDeletions(tx, showId)
                        .chain(() -> new BoardQueries_(tx.session()).idsInShow(showId)))
                .chain(ids -> Steps.inOrder(ids, this::republish));
    }

    private <T> Uni<T> edit(UUID id, BiFunction<Transaction, LockedBoard, Uni<T>> change) {
        return readYourWrites.attempt(() -> database.transaction(tx -> LockedBoard.lock(tx, id)
                .invoke(locked -> locked.show().requireUnlocked())
                .chain(locked -> change.apply(tx, locked))));
    }

    /** The copy has the same view and layout, in items of its own. */
    private Uni<BoardView> copy(Transaction tx, LockedBoard locked, Name name) {
        Board original = locked.board();
        Board copy = Board.create(original.showId, name, original.minItemSize);
        copy.countItems(original.itemCount);
        return insert(tx, copy)
                .chain(() -> new BoardQueries_(tx.session()).copyViewport(original.id, copy.id))
                .chain(() -> ItemSql.copy(tx, original.id, copy.id))
                .chain(() -> new ItemQueries_(tx.session()).onBoard(copy.id))
                .chain(items -> changes.commit(tx, new LockedBoard(locked.show(), copy), items, List.of()))
                .chain(() -> whole(tx, copy));
    }

    private Uni<BoardView> revise(
            Transaction tx, LockedBoard locked, Optional<Name> newName, Optional<Integer> newSize) {
        Board board = locked.board();
        String name = newName.map(Name::text).orElse(board.name);
        int minItemSize = newSize.orElse(board.minItemSize);
        if (name.equals(board.name) && minItemSize == board.minItemSize) {
            return whole(tx, board);
        }
        board.rename(name);
        board.minItemSize = minItemSize;
        return requireFreeName(tx, board)
                .chain(() -> changes.commit(tx, locked, List.of(), List.of()))
                .chain(() -> whole(tx, board));
    }

    private Uni<Void> republish(UUID id) {
        return database.transaction(tx -> LockedBoard.lock(tx, id).chain(locked -> changes.republish(tx, locked)))
                .onFailure(failure -> failure instanceof Problem problem && problem.code() == ErrorCode.NOT_FOUND)
                .recoverWithNull();
    }

    private static Uni<Void> insert(Transaction tx, Board board) {
        return requireFreeName(tx, board)
                .chain(() -> BoardLimits.requireRoomForBoard(tx, board.showId))
                .chain(() -> BoardLimits.requireRoomForItems(tx, board.showId, board.itemCount))
                .chain(() -> tx.insert(board));
    }

    private static Uni<BoardView> whole(Transaction tx, Board board) {
        return tx.find(Viewport.class, board.id)
                .map(viewport -> new BoardView.Summary(board, viewport.orElse(null)))
                .chain(summary ->
                        new ItemQueries_(tx.session()).onBoard(board.id).map(items -> new BoardView(summary, items)));
    }

    private static Uni<?> requireFreeName(Transaction tx, Board board) {
        return new BoardQueries_(tx.session())
                .namesWithKey(board.showId, board.nameKey, board.id)
                .invoke(taken -> {
                    if (!taken.isEmpty()) {
                        throw ErrorCode.DUPLICATE_NAME.because(
                                "The show already has a board named “" + taken.get(0) + "”.");
                    }
                });
    }
}
