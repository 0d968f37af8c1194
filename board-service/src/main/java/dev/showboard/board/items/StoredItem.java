package dev.showboard.board.items;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged.Item;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** An item's row. */
@Entity
@Table(name = "items")
class StoredItem {
    @Id
    UUID id;

    UUID boardId;
    UUID objectId;
    int x;
    int y;
    int width;
    int height;

    @Enumerated(EnumType.STRING)
    Action action;

    boolean toggle;
    boolean confirm;

    Item item() {
        return new Item(id, objectId, x, y, width, height, action, toggle, confirm);
    }
}
