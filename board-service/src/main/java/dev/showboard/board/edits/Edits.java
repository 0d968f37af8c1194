package dev.showboard.board.edits;

import dev.showboard.board.boards.Board;
import dev.showboard.board.boards.BoardChanges;
import dev.showboard.board.boards.BoardLimits;
import dev.showboard.board.boards.LockedBoard;
import dev.showboard.board.geometry.Overlap;
import dev.showboard.board.items.ItemQueries_;
import dev.showboard.board.items.ItemSql;
import dev.showboard.board.shows.Copies;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.DatabaseFaults;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.intake.ReadYourWrites;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Applies edits. The exclusion constraint judges overlap with the items that an edit does not name, at commit. */
@Singleton
class Edits {
    private final Database database;
    private final ReadYourWrites readYourWrites;
    private final BoardChanges changes;

    Edits(Database database, ReadYourWrites readYourWrites, BoardChanges changes) {
        this.database = database;
        this.readYourWrites = readYourWrites;
        this.changes = changes;
    }

    /** Gives the board's version after the edit, the same one however often the edit is repeated. */
    Uni<Long> apply(UUID boardId, Edit edit) {
        return readYourWrites
                .attempt(() -> database.transaction(
                        tx -> LockedBoard.lock(tx, boardId).chain(locked -> applyOnce(tx, locked, edit))))
                .onFailure(DatabaseFaults.withState(DatabaseFaults.EXCLUSION_VIOLATION))
                .transform(violation -> Overlap.problem())
                .onFailure(DatabaseFaults.withState(DatabaseFaults.UNIQUE_VIOLATION))
                .transform(violation -> EditOutcome.idInUse());
    }

    private Uni<Long> applyOnce(Transaction tx, LockedBoard locked, Edit edit) {
        AppliedEdit.Key key = new AppliedEdit.Key(locked.board().id(), edit.editId());
        return tx.find(AppliedEdit.class, key)
                .chain(earlier -> earlier.isPresent()
                        ? Uni.createFrom().item(earlier.get().version)
                        : write(tx, locked, edit).call(version -> tx.insert(new AppliedEdit(key, version))));
    }

    private Uni<Long> write(Transaction tx, LockedBoard locked, Edit edit) {
        locked.show().requireUnlocked();
        UUID showId = locked.show().id();
        Board board = locked.board();
        return new ItemQueries_(tx.session())
                .named(board.id(), edit.itemIds())
                .map(named -> EditOutcome.of(edit.ops(), named, board.minItemSize()))
                .invoke(outcome -> board.countItems(outcome.growth()))
                .call(outcome -> BoardLimits.requireRoomForItems(tx, showId, outcome.growth()))
                .call(outcome -> Copies.requireObjects(tx, showId, outcome.objectIds()))
                .call(outcome -> ItemSql.delete(tx, outcome.replaced()))
                .call(outcome -> ItemSql.insert(tx, board.id(), outcome.written()))
                .chain(outcome -> changes.commit(tx, locked, outcome.written(), outcome.removed()))
                .replaceWith(board::version);
    }
}
