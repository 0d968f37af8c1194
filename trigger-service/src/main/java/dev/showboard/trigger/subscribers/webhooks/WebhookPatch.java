package dev.showboard.trigger.subscribers.webhooks;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.AtMost;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Name;
import dev.showboard.common.json.Patch;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

record WebhookPatch(
        Optional<Name> name,
        Optional<WebhookUrl> url,
        Optional<Boolean> enabled,
        Optional<Signing.Secret> secret,
        Patch<UUID> showId,
        @AtMost(Webhook.MAX_FILTER_SIZE) Patch<List<TypeName>> objectTypes,
        @AtMost(Webhook.MAX_FILTER_SIZE) Patch<List<UUID>> objectIds,
        @AtMost(Webhook.MAX_FILTER_SIZE) Patch<List<Action>> actions) {
    record TypeName(ObjectType value) {
        @JsonCreator
        static TypeName from(Field field) {
            return new TypeName(
                    field.text().equalsIgnoreCase("color") ? ObjectType.COLOUR : field.oneOf(ObjectType.class));
        }
    }

    Webhook applyTo(Webhook old) {
        Patch<List<ObjectType>> types =
                objectTypes.map(names -> names.stream().map(TypeName::value).toList());
        return new Webhook(
                old.id(),
                name.map(Name::text).orElse(old.name()),
                url.map(WebhookUrl::text).orElse(old.url()),
                enabled.orElse(old.enabled()),
                showId.applyTo(old.showId()),
                filter(types, old.objectTypes()),
                filter(objectIds, old.objectIds()),
                filter(actions, old.actions()));
    }

    private static <T> List<T> filter(Patch<List<T>> given, List<T> kept) {
        return given.applyTo(kept, List.of()).stream().distinct().toList();
    }
}
