package dev.showboard.board.edits;

import dev.showboard.board.boards.Board;
import dev.showboard.board.boards.BoardChanges;
import dev.showboard.board.boards.BoardLimits;
import dev.showboard.board.boards.LockedBoard;
import dev.showboard.board.geometry.Overlap;
import dev.showboard.board.items.ItemSql;
import dev.showboard.board.shows.ObjectCopy;
import dev.showboard.common.database.Ages;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.DatabaseFaults;
import dev.showboard.common.database.Housekeeping;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.intake.ReadYourWrites;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Applies edits. The exclusion constraint judges overlap with the items that an edit does not name, at commit. */
@Singleton
class Edits {
    private static final long EDIT_IDS_PER_SHOW = 1_000_000;

    static final String FORGET_FLOOD = """
            delete from applied_edits where ctid = any(array(
                select place from (
                    select edits.ctid as place, row_number() over (partition by show_id order by applied_at desc) as age
                    from applied_edits edits join boards on boards.id = board_id
                    where (select count(*) from applied_edits) > ?1
                ) ranked where age > ?1
            ))""";

    private final Database database;
    private final ReadYourWrites readYourWrites;
    private final BoardChanges changes;

    Edits(Database database, ReadYourWrites readYourWrites, BoardChanges changes) {
        this.database = database;
        this.readYourWrites = readYourWrites;
        this.changes = changes;
    }

    void start(@Observes StartupEvent event, Housekeeping housekeeping) {
        housekeeping.schedule(
                "forget old edit ids",
                "delete from applied_edits where " + Ages.over("applied_at", "interval '30 days'"));
        housekeeping.schedule(
                "forget a flood of edit ids",
                () -> database.longTransaction(tx -> tx.execute(FORGET_FLOOD, EDIT_IDS_PER_SHOW)));
    }

    /** Gives the board's version after the edit, the same one however often the edit is repeated. */
    Uni<Long> apply(UUID boardId, Edit edit) {
        return readYourWrites
                .attempt(() -> database.transaction(
                        tx -> LockedBoard.lock(tx, boardId).chain(locked -> applyOnce(tx, boardId, locked, edit))))
                .onFailure(DatabaseFaults.withState(DatabaseFaults.EXCLUSION_VIOLATION))
                .transform(violation -> Overlap.problem())
                .onFailure(DatabaseFaults.withState(DatabaseFaults.UNIQUE_VIOLATION))
                .transform(violation -> EditOutcome.idInUse());
    }

    private Uni<Long> applyOnce(Transaction tx, UUID boardId, LockedBoard locked, Edit edit) {
        return tx.first(
                        Long.class,
                        "select version from applied_edits where board_id = ?1 and edit_id = ?2",
                        boardId,
                        edit.editId())
                .chain(earlier -> earlier.isPresent()
                        ? Uni.createFrom().item(earlier.get())
                        : write(tx, boardId, locked, edit)
                                .call(version -> tx.execute(
                                        "insert into applied_edits (board_id, edit_id, version) values (?1, ?2, ?3)",
                                        boardId,
                                        edit.editId(),
                                        version)));
    }

    private Uni<Long> write(Transaction tx, UUID boardId, LockedBoard locked, Edit edit) {
        locked.show().requireUnlocked();
        Board board = locked.board();
        return ItemSql.named(tx, boardId, edit.itemIds())
                .map(named -> EditOutcome.of(edit.ops(), named, board.minItemSize()))
                .invoke(outcome -> board.countItems(outcome.growth()))
                .call(outcome -> BoardLimits.requireRoomForItems(tx, board.showId(), outcome.growth()))
                .call(outcome -> ObjectCopy.requireAll(tx, board.showId(), outcome.objectIds()))
                .call(outcome -> ItemSql.delete(tx, outcome.replaced()))
                .call(outcome -> ItemSql.insert(tx, boardId, outcome.written()))
                .chain(outcome -> changes.commit(tx, locked, outcome.written(), outcome.removed()))
                .replaceWith(board::version);
    }
}
