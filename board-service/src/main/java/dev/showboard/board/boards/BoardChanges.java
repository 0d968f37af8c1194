package dev.showboard.board.boards;

import dev.showboard.board.items.Item;
import dev.showboard.board.items.ItemSql;
import dev.showboard.common.async.Chunks;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.outbox.Outbox;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Ends every change to a board: a new version, and its event in the outbox. */
@Singleton
public class BoardChanges {
    // An item is at most 217 bytes of JSON and an id 39, which keeps a part and its envelope under 512 kB.
    private static final int ENTRIES_PER_PART = 2_000;

    private final Outbox outbox;

    BoardChanges(Outbox outbox) {
        this.outbox = outbox;
    }

    public Uni<Void> commit(Transaction tx, LockedBoard locked, List<Item> changed, List<UUID> removed) {
        locked.board().version++;
        return tx.update(locked.board()).chain(() -> publish(tx, locked, changed, removed, false));
    }

    public Uni<Void> delete(Transaction tx, LockedBoard locked) {
        Board board = locked.board();
        return tx.delete(board)
                .chain(() -> locked.show().nextRevision(tx))
                .chain(revision ->
                        outbox.append(tx, new BoardDeleted(board.showId, board.id, board.version + 1, revision)));
    }

    Uni<Void> republish(Transaction tx, LockedBoard locked) {
        return ItemSql.on(tx, locked.board().id).chain(items -> publish(tx, locked, items, List.of(), true));
    }

    private Uni<Void> publish(
            Transaction tx, LockedBoard locked, List<Item> changed, List<UUID> removed, boolean whole) {
        return locked.show()
                .nextRevision(tx)
                .chain(revision -> outbox.append(tx, parts(locked.board(), revision, changed, removed, whole)));
    }

    private static List<BoardChanged> parts(
            Board board, long revision, List<Item> changed, List<UUID> removed, boolean whole) {
        List<List<Item>> changedParts = Chunks.of(changed, ENTRIES_PER_PART);
        List<List<UUID>> removedParts = Chunks.of(removed, ENTRIES_PER_PART);
        int parts = Math.max(1, Math.max(changedParts.size(), removedParts.size()));
        return IntStream.range(0, parts)
                .mapToObj(i -> new BoardChanged(
                        board.showId,
                        board.id,
                        board.version,
                        revision,
                        board.name,
                        board.minItemSize,
                        i < changedParts.size()
                                ? changedParts.get(i).stream().map(Item::flat).toList()
                                : List.of(),
                        i < removedParts.size() ? removedParts.get(i) : List.of(),
                        whole,
                        i + 1,
                        parts))
                .toList();
    }
}
