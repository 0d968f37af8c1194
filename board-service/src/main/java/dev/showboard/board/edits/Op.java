package dev.showboard.board.edits;

import static dev.showboard.board.geometry.GridRect.LIMIT;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged.Item;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Within;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One step of an edit. With {@code expect}, it applies only to an item that has those values. */
@RegisterForReflection
sealed interface Op {
    UUID id();

    enum Kind {
        ADD,
        UPDATE,
        REMOVE
    }

    @JsonCreator
    static Op from(Field field) {
        return switch (field.object().required("op").oneOf(Kind.class)) {
            case ADD -> field.as(Add.class);
            case UPDATE -> field.as(Update.class);
            case REMOVE -> field.as(Remove.class);
        };
    }

    /** A width or a height. Zero and less pass here, to be refused as {@code too-small} by the board's own minimum. */
    record Length(int units) {
        @JsonCreator
        static Length from(Field field) {
            return new Length(field.whole(-LIMIT, LIMIT));
        }
    }

    record Add(
            UUID id,
            UUID objectId,
            @Within(min = -LIMIT, max = LIMIT) int x,
            @Within(min = -LIMIT, max = LIMIT) int y,
            Length width,
            Length height,
            @Nullable Action action,
            @Nullable Boolean toggle,
            @Nullable Boolean confirm)
            implements Op {
        Item item() {
            return new Item(
                    id,
                    objectId,
                    x,
                    y,
                    width.units(),
                    height.units(),
                    requireNonNullElse(action, Action.GO),
                    requireNonNullElse(toggle, false),
                    requireNonNullElse(confirm, false));
        }
    }

    record Update(
            UUID id,
            @JsonUnwrapped ItemFields set,
            @Nullable ItemFields expect) implements Op {}

    record Remove(UUID id, @Nullable ItemFields expect) implements Op {}
}
