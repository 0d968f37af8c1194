package dev.showboard.board.boards;

import dev.showboard.board.items.ItemQueries_;
import dev.showboard.common.async.Chunks;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardChanged.Item;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.events.Event;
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
        Event deleted = new BoardDeleted(
                board.showId, board.id, board.version + 1, locked.show().nextRevision());
        return tx.delete(board).chain(() -> tx.update(locked.show())).chain(() -> outbox.append(tx, deleted));
    }

    Uni<Void> republish(Transaction tx, LockedBoard locked) {
        return new ItemQueries_(tx.session())
                .onBoard(locked.board().id)
                .chain(items -> publish(tx, locked, items, List.of(), true));
    }

    private Uni<Void> publish(
            Transaction tx, LockedBoard locked, List<Item> changed, List<UUID> removed, boolean whole) {
        long revision = locked.show().nextRevision();
        Board board = locked.board();
        List<List<Item>> changedParts = Chunks.of(changed, ENTRIES_PER_PART);
        List<List<UUID>> removedParts = Chunks.of(removed, ENTRIES_PER_PART);
        int parts = Math.max(1, Math.max(changedParts.size(), removedParts.size()));
        List<BoardChanged> events = IntStream.range(0, parts)
                .mapToObj(i -> new BoardChanged(
                        board.showId,
                        board.id,
                        board.version,
                        revision,
                        board.name,
                        board.minItemSize,
                        i < changedParts.size() ? changedParts.get(i) : List.of(),
                        i < removedParts.size() ? removedParts.get(i) : List.of(),
                        whole,
                        i + 1,
                        parts))
                .toList();
        return tx.update(locked.show()).chain(() -> outbox.append(tx, events));
    }
}
