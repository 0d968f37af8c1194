package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged;
import java.util.UUID;

/** What a tap needs to know of an item: nothing of where it is. */
public record Item(UUID id, UUID objectId, Action action, boolean toggle) {
    static Item of(BoardChanged.Item item) {
        return new Item(item.id(), item.objectId(), item.action(), item.toggle());
    }

    BoardChanged.Item asItem() {
        return new BoardChanged.Item(id, objectId, 0, 0, 1, 1, action, toggle, false);
    }
}
