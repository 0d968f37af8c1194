package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where to post which triggers. A filter that is null or empty lets everything through. */
@RegisterForReflection
record Webhook(
        UUID id,
        String name,
        String url,
        boolean enabled,
        @Nullable UUID showId,
        List<ObjectType> objectTypes,
        List<UUID> objectIds,
        List<Action> actions) {
    private static final int MAX_URL_LENGTH = 2_000;
    private static final int MAX_FILTER_SIZE = 1_000;

    static Webhook from(Input input) {
        String url = url(input.required("url"));
        return new Webhook(
                        UUID.randomUUID(),
                        WebhookUrl.hostOf(URI.create(url)).orElseThrow(),
                        url,
                        true,
                        null,
                        List.of(),
                        List.of(),
                        List.of())
                .patched(input);
    }

    Webhook patched(Input input) {
        return new Webhook(
                id,
                input.change("name").map(Field::name).orElse(name),
                input.change("url").map(Webhook::url).orElse(url),
                input.change("enabled").map(Field::bool).orElse(enabled),
                input.has("showId") ? input.optional("showId").map(Field::id).orElse(null) : showId,
                filter(input, "objectTypes", Webhook::objectType, objectTypes),
                filter(input, "objectIds", Field::id, objectIds),
                filter(input, "actions", field -> field.oneOf(Action.class), actions));
    }

    Webhook disabled() {
        return new Webhook(id, name, url, false, showId, objectTypes, objectIds, actions);
    }

    boolean wants(ObjectTriggered event) {
        return (showId == null || showId.equals(event.showId()))
                && (objectTypes.isEmpty() || objectTypes.contains(event.objectType()))
                && (objectIds.isEmpty() || objectIds.contains(event.objectId()))
                && (actions.isEmpty() || actions.contains(event.action()));
    }

    private static <T> List<T> filter(Input input, String name, Function<Field, T> read, List<T> kept) {
        return input.patched(
                name,
                field -> field.list(MAX_FILTER_SIZE).stream()
                        .map(read)
                        .distinct()
                        .toList(),
                kept,
                List.of());
    }

    private static ObjectType objectType(Field field) {
        return field.text().equalsIgnoreCase("color") ? ObjectType.COLOUR : field.oneOf(ObjectType.class);
    }

    private static String url(Field field) {
        String text = field.text().strip();
        if (text.length() > MAX_URL_LENGTH || !text.matches("\\p{Graph}*")) {
            throw field.invalid("must be at most " + MAX_URL_LENGTH + " ASCII characters, without spaces");
        }
        try {
            URI uri = new URI(text);
            if (uri.getRawUserInfo() != null) {
                throw field.invalid("must not hold a user name or password; check the signature instead");
            }
            boolean isHttp = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
            if (isHttp && WebhookUrl.hostOf(uri).isPresent()) {
                return text;
            }
        } catch (URISyntaxException e) {
            // Said below.
        }
        throw field.invalid("must be an http or https address, such as http://10.0.0.5:1880/showboard");
    }
}
