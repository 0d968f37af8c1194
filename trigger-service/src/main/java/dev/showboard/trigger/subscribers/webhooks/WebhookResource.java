package dev.showboard.trigger.subscribers.webhooks;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.showboard.common.async.Steps;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Queries;
import dev.showboard.trigger.shows.catalog.KnownShows;
import dev.showboard.trigger.subscribers.tail.Tail;
import io.smallrye.mutiny.Uni;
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

    record View(@JsonUnwrapped Webhook webhook, @Nullable WebhookDelivery lastDelivery) {
        static View of(WebhookStore.Stored stored) {
            return new View(stored.webhook(), stored.lastDelivery());
        }
    }

    /** The only answer that holds the secret. */
    record Created(@JsonUnwrapped View view, String secret) {}

    WebhookResource(WebhookStore store, Couriers couriers, Tail tail, KnownShows shows) {
        this.store = store;
        this.couriers = couriers;
        this.tail = tail;
        this.shows = shows;
    }

    @POST
    @ResponseStatus(201)
    public Uni<Created> create(NewWebhook body) {
        Webhook webhook = body.toWebhook();
        String secret =
                body.secret() == null ? Signing.newSecret() : body.secret().text();
        return requireShow(body.showId().value())
                .chain(tail::end)
                .chain(now -> telling(webhook.id(), store.create(webhook, secret, now)))
                .replaceWith(new Created(new View(webhook, null), secret));
    }

    @GET
    public Uni<List<View>> list() {
        return store.all()
                .map(all -> all.stream().filter(this::hasShow).map(View::of).toList());
    }

    @GET
    @Path("{id}")
    public Uni<View> get(@RestPath String id) {
        return find(id).map(View::of);
    }

    @PATCH
    @Path("{id}")
    public Uni<View> change(@RestPath String id, WebhookPatch body) {
        UUID webhookId = Ids.inPath("webhook", id);
        Optional<String> secret = body.secret().map(Signing.Secret::text);
        return find(id).chain(() -> requireShow(body.showId().value()))
                .chain(tail::end)
                .chain(now -> telling(webhookId, store.change(webhookId, body::applyTo, secret, now)))
                .map(View::of);
    }

    @DELETE
    @Path("{id}")
    public Uni<Void> delete(@RestPath String id) {
        UUID webhookId = Ids.inPath("webhook", id);
        return telling(webhookId, store.delete(webhookId))
                .chain(deleted -> deleted > 0 ? Steps.done() : Uni.createFrom().failure(Problem.notFound("webhook")));
    }

    @GET
    @Path("{id}/deliveries")
    public Uni<List<WebhookDelivery>> deliveries(@RestPath String id, @RestQuery @Nullable String limit) {
        long count = Queries.whole("limit", limit, 1, WebhookStore.LOG_SIZE).orElse(100L);
        return find(id).chain(stored -> store.deliveries(stored.webhook().id(), (int) count));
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

    private Uni<Void> requireShow(@Nullable UUID showId) {
        return showId == null ? Steps.done() : shows.require(showId);
    }
}
