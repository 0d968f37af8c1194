package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.common.events.ObjectType;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where to post which triggers. A filter that is null or empty lets everything through. */
record Webhook(
        UUID id,
        String name,
        String url,
        boolean enabled,
        @Nullable UUID showId,
        List<ObjectType> objectTypes,
        List<UUID> objectIds,
        List<Action> actions) {
    static final int MAX_FILTER_SIZE = 1_000;

    Webhook disabled() {
        return new Webhook(id, name, url, false, showId, objectTypes, objectIds, actions);
    }

    boolean wants(ObjectTriggered event) {
        return (showId == null || showId.equals(event.showId()))
                && (objectTypes.isEmpty() || objectTypes.contains(event.objectType()))
                && (objectIds.isEmpty() || objectIds.contains(event.objectId()))
                && (actions.isEmpty() || actions.contains(event.action()));
    }
}
