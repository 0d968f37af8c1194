package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged;
import java.util.UUID;

/** What a tap needs to know of a tile: nothing of where it is. */
public record Tile(UUID id, UUID objectId, Action action, boolean toggle) {
    static Tile of(BoardChanged.Item item) {
        return new Tile(item.id(), item.objectId(), item.action(), item.toggle());
    }

    BoardChanged.Item asItem() {
        return new BoardChanged.Item(id, objectId, 0, 0, 1, 1, action, toggle, false);
    }
}
