package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The webhooks, how far each has got, and their delivery logs. */
@Singleton
class WebhookStore {
    static final int LOG_SIZE = 1_000;
    private static final int MAX_WEBHOOKS = 50;

    private final Database database;

    record Stored(
            Webhook webhook,
            String secret,
            long settled,
            @Nullable WebhookDelivery lastDelivery) {
        static Stored of(WebhookQueries.Row row) {
            StoredWebhook stored = row.webhook();
            WebhookDelivery last = row.lastDelivery() == null ? null : delivery(row.lastDelivery());
            return new Stored(stored.webhook(), stored.secret, stored.settled, last);
        }
    }

    WebhookStore(Database database) {
        this.database = database;
    }

    Uni<List<Stored>> all() {
        return database.transaction(tx -> new WebhookQueries_(tx.session()).all())
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> rows.stream().map(Stored::of).toList());
    }

    Uni<Optional<Stored>> find(UUID id) {
        return database.transaction(tx -> find(tx, id));
    }

    /** {@code now} is the end of the history: a new webhook is owed only what follows. */
    Uni<Void> create(Webhook webhook, String secret, long now) {
        return database.transaction(tx -> WebhookSql.keepOtherWritersOut(tx)
                .chain(() -> new WebhookQueries_(tx.session()).count())
                .chain(count -> {
                    if (count >= MAX_WEBHOOKS) {
                        throw ErrorCode.TOO_LARGE.because("An installation has at most " + MAX_WEBHOOKS + " webhooks.");
                    }
                    return tx.insert(StoredWebhook.of(webhook, secret, now));
                }));
    }

    /** One that is enabled again, or turned to other shows, starts at {@code now}: it gets no burst of old cues. */
    Uni<Stored> change(UUID id, UnaryOperator<Webhook> change, Optional<String> secret, long now) {
        return database.transaction(tx -> tx.lock(StoredWebhook.class, id)
                .chain(found -> {
                    StoredWebhook row = found.orElseThrow(() -> Problem.notFound("webhook"));
                    Webhook old = row.webhook();
                    Webhook next = change.apply(old);
                    boolean goesOn = old.enabled() && Objects.equals(old.showId(), next.showId());
                    row.data = Json.write(next);
                    row.secret = secret.orElse(row.secret);
                    row.settled = goesOn ? row.settled : Math.max(now, row.settled);
                    return tx.update(row);
                })
                .chain(() -> find(tx, id).map(Optional::orElseThrow)));
    }

    /** Gives 0 if there was none. */
    Uni<Integer> delete(UUID id) {
        return database.transaction(tx -> new WebhookQueries_(tx.session()).delete(id));
    }

    Uni<Integer> settle(UUID id, long sequence) {
        return database.transaction(tx -> new WebhookQueries_(tx.session()).settle(id, sequence));
    }

    /** Logs the attempt and, unless it is to be repeated, moves the webhook past its trigger. */
    Uni<Void> log(UUID id, WebhookDelivery delivery, long sequence) {
        return database.transaction(tx -> tx.lock(StoredWebhook.class, id).chain(found -> {
            if (found.isEmpty()) {
                return Steps.done();
            }
            StoredWebhook row = found.get();
            row.attempts++;
            if (delivery.outcome() != WebhookDelivery.Outcome.RETRYING) {
                row.settled = Math.max(row.settled, sequence);
            }
            return tx.update(row)
                    .chain(() -> tx.insert(StoredDelivery.of(id, row.attempts, delivery)))
                    .call(() -> new WebhookQueries_(tx.session()).deleteDelivery(id, row.attempts - LOG_SIZE));
        }));
    }

    /** Newest first. */
    Uni<List<WebhookDelivery>> deliveries(UUID id, int limit) {
        return database.transaction(tx -> new WebhookQueries_(tx.session()).deliveries(id, limit))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> rows.stream().map(WebhookStore::delivery).toList());
    }

    private static Uni<Optional<Stored>> find(Transaction tx, UUID id) {
        return new WebhookQueries_(tx.session())
                .withId(id)
                .map(rows -> rows.stream().findFirst().map(Stored::of));
    }

    private static WebhookDelivery delivery(String json) {
        return Json.read(json, WebhookDelivery.class);
    }
}
