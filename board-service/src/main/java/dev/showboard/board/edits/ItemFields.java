package dev.showboard.board.edits;

import dev.showboard.board.geometry.GridRect;
import dev.showboard.board.items.Item;
import dev.showboard.common.events.Action;
import java.util.Optional;
import java.util.UUID;

/** Some of an item's fields: those that an op sets, or those that it expects. */
record ItemFields(
        Optional<UUID> objectId,
        Optional<Integer> x,
        Optional<Integer> y,
        Optional<Integer> width,
        Optional<Integer> height,
        Optional<Action> action,
        Optional<Boolean> toggle,
        Optional<Boolean> confirm) {
    static final ItemFields NONE = new ItemFields(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    boolean isOnlyGeometry() {
        return objectId.isEmpty() && action.isEmpty() && toggle.isEmpty() && confirm.isEmpty();
    }

    boolean match(Item item) {
        GridRect rect = item.rect();
        return objectId.orElse(item.objectId()).equals(item.objectId())
                && x.orElse(rect.x()) == rect.x()
                && y.orElse(rect.y()) == rect.y()
                && width.orElse(rect.width()) == rect.width()
                && height.orElse(rect.height()) == rect.height()
                && action.orElse(item.action()) == item.action()
                && toggle.orElse(item.toggle()) == item.toggle()
                && confirm.orElse(item.confirm()) == item.confirm();
    }
}
