package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.events.Action;
import dev.showboard.common.json.AtMost;
import dev.showboard.common.json.Name;
import dev.showboard.common.json.Patch;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

record NewWebhook(
        WebhookUrl url,
        Optional<Name> name,
        Optional<Boolean> enabled,
        Signing.@Nullable Secret secret,
        Patch<UUID> showId,
        @AtMost(Webhook.MAX_FILTER_SIZE) Patch<List<WebhookPatch.TypeName>> objectTypes,
        @AtMost(Webhook.MAX_FILTER_SIZE) Patch<List<UUID>> objectIds,
        @AtMost(Webhook.MAX_FILTER_SIZE) Patch<List<Action>> actions) {
    /** Unless the request says otherwise, it is named after its host, enabled, and lets every trigger through. */
    Webhook toWebhook() {
        String host = WebhookUrl.hostOf(URI.create(url.text())).orElseThrow();
        return new WebhookPatch(
                        name, Optional.empty(), enabled, Optional.empty(), showId, objectTypes, objectIds, actions)
                .applyTo(new Webhook(UUID.randomUUID(), host, url.text(), true, null, List.of(), List.of(), List.of()));
    }
}
