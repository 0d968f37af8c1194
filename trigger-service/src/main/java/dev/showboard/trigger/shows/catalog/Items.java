package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.async.Chunks;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is on each board, in memory. Any thread may read; {@link Catalog} writes. */
public final class Items {
    private static final int BOARD_BYTES = 200;

    private static final int ITEMS_PER_EVENT = 2_000;

    private final Map<UUID, Board> boards = new ConcurrentHashMap<>();

    private record Board(UUID showId, long revision, ItemList items) {}

    public Stream<Item> on(List<UUID> boardIds) {
        return boardIds.stream().map(boards::get).filter(Objects::nonNull).flatMap(board -> board.items().stream());
    }

    /** Whether an item on these boards sends that action for that object. */
    public boolean offer(List<UUID> boardIds, UUID objectId, Action action) {
        for (UUID id : boardIds) {
            Board board = boards.get(id);
            if (board != null && board.items().offers(objectId, action)) {
                return true;
            }
        }
        return false;
    }

    long count() {
        return boards.values().stream().mapToLong(board -> board.items().size()).sum();
    }

    /** Gives the growth in bytes. */
    long apply(BoardChanged change, UUID showId) {
        Board before = boards.get(change.boardId());
        if (before != null && change.revision() < before.revision()) {
            return 0;
        }
        ItemList kept = before == null || (change.whole() && change.part() == 1) ? ItemList.EMPTY : before.items();
        List<Item> written = change.items().stream().map(Item::of).toList();
        Board after = new Board(showId, change.revision(), kept.with(change.removedItemIds(), written));
        boards.put(change.boardId(), after);
        return bytesOf(after) - bytesOf(before);
    }

    /** Gives the growth in bytes. */
    long remove(UUID boardId) {
        return -bytesOf(boards.remove(boardId));
    }

    void forgetShow(UUID showId) {
        boards.values().removeIf(board -> board.showId().equals(showId));
    }

    /** Each is made when it is asked for, since all together are several times the size of the items. */
    List<Supplier<Event>> asEvents() {
        List<Supplier<Event>> events = new ArrayList<>();
        boards.forEach((id, board) -> {
            List<List<Item>> parts =
                    board.items().isEmpty() ? List.of(List.of()) : Chunks.of(board.items(), ITEMS_PER_EVENT);
            for (int i = 0; i < parts.size(); i++) {
                int part = i + 1;
                events.add(() -> partOf(board.showId(), id, board.revision(), parts.get(part - 1), part, parts.size()));
            }
        });
        return events;
    }

    /** One part of a whole board. */
    static BoardChanged partOf(UUID showId, UUID boardId, long revision, List<Item> items, int part, int parts) {
        List<BoardChanged.Item> placed = items.stream().map(Item::asItem).toList();
        return new BoardChanged(showId, boardId, 0, revision, "", 1, placed, List.of(), true, part, parts);
    }

    static long bytesOfBoard(long items) {
        return BOARD_BYTES + ItemList.ITEM_BYTES * items;
    }

    private static long bytesOf(@Nullable Board board) {
        return board == null ? 0 : bytesOfBoard(board.items().size());
    }
}
