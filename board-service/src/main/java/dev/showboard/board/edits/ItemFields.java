package dev.showboard.board.edits;

import static dev.showboard.board.geometry.GridRect.LIMIT;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged.Item;
import dev.showboard.common.json.Within;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.Optional;
import java.util.UUID;

/** Some of an item's fields: those that an op sets, or those that it expects. */
@RegisterForReflection
record ItemFields(
        Optional<UUID> objectId,
        @Within(min = -LIMIT, max = LIMIT) Optional<Integer> x,
        @Within(min = -LIMIT, max = LIMIT) Optional<Integer> y,
        Optional<Op.Length> width,
        Optional<Op.Length> height,
        Optional<Action> action,
        Optional<Boolean> toggle,
        Optional<Boolean> confirm) {
    boolean isOnlyGeometry() {
        return objectId.isEmpty() && action.isEmpty() && toggle.isEmpty() && confirm.isEmpty();
    }

    Item applyTo(Item item) {
        return new Item(
                item.id(),
                objectId.orElse(item.objectId()),
                x.orElse(item.x()),
                y.orElse(item.y()),
                width.map(Op.Length::units).orElse(item.width()),
                height.map(Op.Length::units).orElse(item.height()),
                action.orElse(item.action()),
                toggle.orElse(item.toggle()),
                confirm.orElse(item.confirm()));
    }
}
