package dev.showboard.trigger.record.journal;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.showboard.common.events.ObjectTriggered;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.Optional;

/** A tap and what came of it: one row of the history, which stores the tap under its released name. */
@RegisterForReflection(targets = {Trigger.class, Tap.class, TapResult.class})
public record Trigger(@JsonProperty("attempt") Tap tap, TapResult result) {
    /** Only an object that was sent has one. */
    public Optional<ObjectTriggered> event() {
        if (result.outcome() != TapResult.Outcome.SENT
                || tap.showId() == null
                || tap.objectId() == null
                || tap.objectType() == null
                || tap.number() == null) {
            return Optional.empty();
        }
        return Optional.of(new ObjectTriggered(
                tap.triggerId(),
                tap.showId(),
                tap.objectId(),
                tap.objectType(),
                tap.number(),
                tap.cue(),
                tap.name(),
                tap.action(),
                tap.itemId(),
                tap.device()));
    }
}
