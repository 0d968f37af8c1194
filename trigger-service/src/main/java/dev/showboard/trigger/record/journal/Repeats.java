package dev.showboard.trigger.record.journal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the taps that are read back from the journal share what they repeat, as they did when they were fired. */
final class Repeats {
    private static final int MOST = 20_000;

    private final Map<Object, Object> seen = new HashMap<>();

    Trigger sharedIn(Tap tap, TapResult result) {
        return new Trigger(
                new Tap(
                        tap.triggerId(),
                        tap.at(),
                        tap.kind(),
                        sharedOrNull(tap.showId()),
                        sharedOrNull(tap.objectId()),
                        tap.objectType(),
                        sharedOrNull(tap.number()),
                        sharedOrNull(tap.cue()),
                        shared(tap.name()),
                        tap.action(),
                        sharedOrNull(tap.itemId()),
                        shared(tap.device())),
                new TapResult(
                        tap.triggerId(),
                        result.outcome(),
                        result.code(),
                        sharedOrNull(result.detail()),
                        shared(result.consoles())));
    }

    private <T> @Nullable T sharedOrNull(@Nullable T value) {
        return value == null ? null : shared(value);
    }

    @SuppressWarnings("unchecked") // What equals it is of its type.
    private <T> T shared(T value) {
        if (seen.size() > MOST) {
            seen.clear();
        }
        return (T) seen.computeIfAbsent(value, first -> first);
    }
}
