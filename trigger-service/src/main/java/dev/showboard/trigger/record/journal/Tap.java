package dev.showboard.trigger.record.journal;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.WireNames;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who tried to fire what, and when. The object's fields are null where there was none, or it was unknown.
 *
 * @param at differs for every tap, so that the history can be paged by it
 */
public record Tap(
        UUID triggerId,
        Instant at,
        Kind kind,
        @Nullable UUID showId,
        @Nullable UUID objectId,
        @Nullable ObjectType objectType,
        @Nullable String number,
        @Nullable String cue,
        String name,
        Action action,
        @Nullable UUID itemId,
        ObjectTriggered.Source device) {
    public enum Kind {
        OBJECT,
        RELEASE_ALL,
        TEST
    }

    /** Such as "list 15 cue 2", or "release all". */
    public String label() {
        return objectType == null
                ? WireNames.of(kind).replace('-', ' ')
                : WireNames.of(objectType) + " " + number + (cue == null ? "" : " cue " + cue);
    }
}
