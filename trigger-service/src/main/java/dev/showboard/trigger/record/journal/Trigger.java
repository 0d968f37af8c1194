package dev.showboard.trigger.record.journal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.common.json.Json;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.Optional;

/** An attempt and what came of it: one row of the history. */
@RegisterForReflection(
        targets = {
            Trigger.class,
            Attempt.class,
            Attempt.Kind.class,
            TapResult.class,
            TapResult.Outcome.class,
            TapResult.Delivery.class
        })
public record Trigger(Attempt attempt, TapResult result) {
    /** Only an object that was sent has one. */
    public Optional<ObjectTriggered> event() {
        Attempt tap = attempt;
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

    public ObjectNode flat() {
        ObjectNode json = Json.MAPPER.valueToTree(attempt);
        return json.setAll(Json.MAPPER.<ObjectNode>valueToTree(result));
    }
}
