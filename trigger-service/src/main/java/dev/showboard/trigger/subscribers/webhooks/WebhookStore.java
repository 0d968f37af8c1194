package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import io.quarkus.runtime.annotations.RegisterForReflection;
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
    private static final String SELECT = """
            select cast(json_build_object('webhook', cast(data as json), 'secret', secret, 'settled', settled,
                'lastDelivery', (select cast(d.data as json) from webhook_deliveries d
                    where d.webhook_id = w.id and d.number = w.attempts)) as text)
            from webhooks w""";
    private static final String LOG = """
            with hook as (update webhooks set attempts = attempts + 1 where id = ?1 returning id, attempts),
            trimmed as (delete from webhook_deliveries
                where webhook_id = ?1 and number = (select attempts from hook) - ?3),
            added as (insert into webhook_deliveries select id, attempts, cast(?2 as text) from hook returning number)
            select number from added""";

    private final Database database;

    @RegisterForReflection
    record Stored(
            Webhook webhook,
            String secret,
            long settled,
            @Nullable WebhookDelivery lastDelivery) {}

    WebhookStore(Database database) {
        this.database = database;
    }

    Uni<List<Stored>> all() {
        return database.transaction(tx -> tx.list(String.class, SELECT + " order by id"))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> rows.stream().map(WebhookStore::stored).toList());
    }

    Uni<Optional<Stored>> find(UUID id) {
        return database.transaction(tx -> tx.first(String.class, SELECT + " where id = ?1", id))
                .map(row -> row.map(WebhookStore::stored));
    }

    Uni<Stored> get(UUID id) {
        return find(id).map(found -> found.orElseThrow(() -> Problem.notFound("webhook")));
    }

    /** {@code now} is the end of the history: a new webhook is owed only what follows. */
    Uni<Stored> create(Webhook webhook, String secret, long now) {
        return database.transaction(tx -> tx.execute("lock table webhooks in share row exclusive mode")
                        .chain(() -> tx.one(Long.class, "select count(*) from webhooks"))
                        .chain(count -> {
                            if (count >= MAX_WEBHOOKS) {
                                throw ErrorCode.TOO_LARGE.because(
                                        "An installation has at most " + MAX_WEBHOOKS + " webhooks.");
                            }
                            return tx.execute(
                                    "insert into webhooks (id, data, secret, settled) values (?1, ?2, ?3, ?4)",
                                    webhook.id(),
                                    Json.write(webhook),
                                    secret,
                                    now);
                        }))
                .replaceWith(new Stored(webhook, secret, now, null));
    }

    /** One that is enabled again, or turned to other shows, starts at {@code now}: it gets no burst of old cues. */
    Uni<Stored> change(UUID id, UnaryOperator<Webhook> change, Optional<String> secret, long now) {
        return database.transaction(tx -> tx.first(String.class, SELECT + " where id = ?1 for update of w", id)
                .chain(row -> {
                    Stored old = stored(row.orElseThrow(() -> Problem.notFound("webhook")));
                    Webhook next = change.apply(old.webhook());
                    boolean goesOn = old.webhook().enabled()
                            && Objects.equals(old.webhook().showId(), next.showId());
                    Stored changed = new Stored(
                            next,
                            secret.orElse(old.secret()),
                            goesOn ? old.settled() : Math.max(now, old.settled()),
                            old.lastDelivery());
                    return tx.execute(
                                    "update webhooks set data = ?2, secret = ?3, settled = ?4 where id = ?1",
                                    id,
                                    Json.write(next),
                                    changed.secret(),
                                    changed.settled())
                            .replaceWith(changed);
                }));
    }

    /** Tells whether there was one. */
    Uni<Boolean> delete(UUID id) {
        return database.transaction(tx -> tx.execute("delete from webhooks where id = ?1", id))
                .map(count -> count > 0);
    }

    Uni<Integer> settle(UUID id, long sequence) {
        return database.transaction(tx -> settle(tx, id, sequence));
    }

    /** Logs the attempt and, unless it is to be repeated, moves the webhook past its trigger. */
    Uni<Integer> log(UUID id, WebhookDelivery delivery, long sequence) {
        return database.transaction(tx -> tx.list(Long.class, LOG, id, Json.write(delivery), (long) LOG_SIZE)
                .chain(() -> settle(tx, id, delivery.outcome() == WebhookDelivery.Outcome.RETRYING ? 0 : sequence)));
    }

    /** Newest first. */
    Uni<List<WebhookDelivery>> deliveries(UUID id, long limit) {
        return database.transaction(tx -> tx.list(
                        String.class,
                        "select data from webhook_deliveries where webhook_id = ?1 order by number desc limit ?2",
                        id,
                        limit))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> rows.stream()
                        .map(row -> Json.read(row, WebhookDelivery.class))
                        .toList());
    }

    private static Uni<Integer> settle(Transaction tx, UUID id, long sequence) {
        return tx.execute("update webhooks set settled = ?2 where id = ?1 and settled < ?2", id, sequence);
    }

    private static Stored stored(String row) {
        return Json.read(row, Stored.class);
    }
}
