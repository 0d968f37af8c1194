package dev.showboard.trigger.subscribers.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.async.Steps;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.http.Requests;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.Queries;
import dev.showboard.trigger.shows.catalog.KnownShows;
import dev.showboard.trigger.subscribers.tail.Tail;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/webhooks")
public class WebhookResource {
    private final WebhookStore store;
    private final Couriers couriers;
    private final Tail tail;
    private final KnownShows shows;

    WebhookResource(WebhookStore store, Couriers couriers, Tail tail, KnownShows shows) {
        this.store = store;
        this.couriers = couriers;
        this.tail = tail;
        this.shows = shows;
    }

    /** The only answer that holds the secret. */
    @POST
    @ResponseStatus(201)
    public Uni<ObjectNode> create(RoutingContext request) {
        Input input = Requests.input(request);
        Webhook webhook = Webhook.from(input);
        String secret = input.optional("secret").map(Signing::secret).orElseGet(Signing::newSecret);
        return requireShow(input)
                .chain(tail::end)
                .chain(now -> telling(webhook.id(), store.create(webhook, secret, now)))
                .map(done ->
                        view(new WebhookStore.Stored(webhook, secret, 0, null)).put("secret", secret));
    }

    @GET
    public Uni<List<ObjectNode>> list() {
        return store.all()
                .map(all -> all.stream()
                        .filter(this::hasShow)
                        .map(WebhookResource::view)
                        .toList());
    }

    @GET
    @Path("{id}")
    public Uni<ObjectNode> get(@RestPath String id) {
        return find(id).map(WebhookResource::view);
    }

    @PATCH
    @Path("{id}")
    public Uni<ObjectNode> change(@RestPath String id, RoutingContext request) {
        UUID webhookId = Ids.inPath("webhook", id);
        Input input = Requests.input(request);
        Optional<String> secret = input.change("secret").map(Signing::secret);
        return find(id).chain(() -> requireShow(input))
                .chain(tail::end)
                .chain(now ->
                        telling(webhookId, store.change(webhookId, webhook -> webhook.patched(input), secret, now)))
                .map(WebhookResource::view);
    }

    @DELETE
    @Path("{id}")
    public Uni<Void> delete(@RestPath String id) {
        UUID webhookId = Ids.inPath("webhook", id);
        return telling(webhookId, store.delete(webhookId))
                .invoke(existed -> {
                    if (!existed) {
                        throw Problem.notFound("webhook");
                    }
                })
                .replaceWithVoid();
    }

    @GET
    @Path("{id}/deliveries")
    public Uni<List<WebhookDelivery>> deliveries(@RestPath String id, @RestQuery @Nullable String limit) {
        int count = Queries.whole("limit", limit, 1, WebhookStore.LOG_SIZE)
                .orElse(100L)
                .intValue();
        return find(id).chain(stored -> store.deliveries(stored.webhook().id(), count));
    }

    // A write commits even if its caller hangs up, and the couriers must hear of it then too.
    private <T> Uni<T> telling(UUID id, Uni<T> write) {
        return write.onTermination()
                .invoke(() -> couriers.changed(id))
                .memoize()
                .indefinitely();
    }

    private Uni<WebhookStore.Stored> find(String id) {
        return store.find(Ids.inPath("webhook", id))
                .map(found -> found.filter(this::hasShow).orElseThrow(() -> Problem.notFound("webhook")));
    }

    // A deleted show's webhooks are removed by their couriers, a little later.
    private boolean hasShow(WebhookStore.Stored stored) {
        UUID showId = stored.webhook().showId();
        return showId == null || !shows.isDeleted(showId);
    }

    private Uni<Void> requireShow(Input input) {
        return input.optional("showId").map(Field::id).map(shows::require).orElseGet(Steps::done);
    }

    private static ObjectNode view(WebhookStore.Stored stored) {
        return Json.MAPPER.<ObjectNode>valueToTree(stored.webhook()).putPOJO("lastDelivery", stored.lastDelivery());
    }
}
