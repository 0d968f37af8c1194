package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What is on each board, in memory. Any thread may read; {@link Catalog} writes. */
public final class Tiles {
    private final Map<UUID, Board> boards = new ConcurrentHashMap<>();

    private record Board(UUID showId, long revision, Map<UUID, BoardChanged.Item> items) {}

    public Stream<BoardChanged.Item> on(List<UUID> boardIds) {
        return boardIds.stream()
                .map(boards::get)
                .filter(Objects::nonNull)
                .flatMap(board -> board.items().values().stream());
    }

    /** Whether a tile on these boards sends that action for that object. */
    public boolean offer(List<UUID> boardIds, UUID objectId, Action action) {
        return on(boardIds)
                .anyMatch(item -> item.objectId().equals(objectId)
                        && (item.action() == action
                                || (item.toggle() && (action == Action.GO || action == Action.RELEASE))));
    }

    void apply(BoardChanged change) {
        Board before = boards.get(change.boardId());
        if (before != null && change.revision() < before.revision()) {
            return;
        }
        Map<UUID, BoardChanged.Item> items =
                before == null || (change.whole() && change.part() == 1) ? new ConcurrentHashMap<>() : before.items();
        change.removedItemIds().forEach(items::remove);
        change.items().forEach(item -> items.put(item.id(), item));
        boards.put(change.boardId(), new Board(change.showId(), change.revision(), items));
    }

    void apply(BoardDeleted gone) {
        boards.put(gone.boardId(), new Board(gone.showId(), Long.MAX_VALUE, new ConcurrentHashMap<>()));
    }

    void forgetShow(UUID showId) {
        boards.values().removeIf(board -> board.showId().equals(showId));
    }

    List<BoardChanged> asEvents() {
        return boards.entrySet().stream()
                .map(entry -> whole(
                        entry.getValue().showId(),
                        entry.getKey(),
                        entry.getValue().revision(),
                        List.copyOf(entry.getValue().items().values())))
                .toList();
    }

    private static BoardChanged whole(UUID showId, UUID boardId, long revision, List<BoardChanged.Item> items) {
        return new BoardChanged(showId, boardId, 0, revision, "", 1, items, List.of(), true, 1, 1);
    }
}
