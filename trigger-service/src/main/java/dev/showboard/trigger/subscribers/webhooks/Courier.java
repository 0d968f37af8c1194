package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.database.Ages;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.subscribers.tail.Tail;
import dev.showboard.trigger.subscribers.tail.Tail.Published;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Delivers to one webhook on a thread of its own: one trigger at a time, and none before the last is settled. */
final class Courier {
    private static final Logger LOG = Logger.getLogger(Courier.class);
    private static final long IDLE_SECONDS = 30;

    private final Semaphore news = new Semaphore(0);
    private final Semaphore changes = new Semaphore(0);
    private final UUID id;
    private final WebhookStore store;
    private final Tail tail;
    private final Poster poster;
    private final Catalog catalog;
    private final Ages ages;
    private volatile boolean stopped;

    Courier(UUID id, WebhookStore store, Tail tail, Poster poster, Catalog catalog, Ages ages) {
        this.id = id;
        this.store = store;
        this.tail = tail;
        this.poster = poster;
        this.catalog = catalog;
        this.ages = ages;
    }

    /** Cuts a pause short, and makes the next attempt use the stored settings. */
    void changed() {
        changes.release();
        news.release();
    }

    void stop() {
        stopped = true;
        changed();
    }

    /** Returns when it is stopped or the webhook is gone. */
    void run() {
        Runnable unfollow = tail.follow(news::release);
        try {
            boolean failing = false;
            while (!stopped) {
                try {
                    round();
                    failing = false;
                } catch (RuntimeException e) {
                    if (!failing && !stopped) {
                        LOG.warnf("Could not serve webhook %s, and will keep trying: %s", id, e);
                    }
                    failing = true;
                    TimeUnit.SECONDS.sleep(1);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            unfollow.run();
        }
    }

    private void round() throws InterruptedException {
        news.drainPermits();
        changes.drainPermits();
        WebhookStore.Stored stored = await(store.find(id)).orElse(null);
        if (stored == null) {
            stopped = true;
            return;
        }
        UUID showId = stored.webhook().showId();
        if (showId != null && catalog.isDeleted(showId)) {
            await(store.delete(id));
        } else if (!stored.webhook().enabled()) {
            var unused = changes.tryAcquire(IDLE_SECONDS, TimeUnit.SECONDS);
        } else if (!deliverPage(stored)) {
            var unused = news.tryAcquire(IDLE_SECONDS, TimeUnit.SECONDS);
        }
    }

    /** Tells whether there is more to do at once. */
    private boolean deliverPage(WebhookStore.Stored stored) throws InterruptedException {
        Tail.Page page = await(tail.after(stored.settled(), stored.webhook().showId()));
        for (Map.Entry<Long, Published> entry : page.events().entrySet()) {
            if (stored.webhook().wants(entry.getValue().event())
                    && !deliver(stored, entry.getKey(), entry.getValue())) {
                return true;
            }
        }
        if (page.end() > stored.settled()) {
            await(store.settle(id, page.end()));
        }
        return page.more();
    }

    /** Tells whether the page may go on. Between attempts the webhook is read again, so a pause ends the page. */
    private boolean deliver(WebhookStore.Stored stored, long sequence, Published published)
            throws InterruptedException {
        if (stopped || changes.availablePermits() > 0) {
            return false;
        }
        UUID triggerId = published.event().triggerId();
        WebhookDelivery last = stored.lastDelivery();
        int attempt = last != null && last.triggerId().equals(triggerId) ? last.attempt() + 1 : 1;
        Instant start = Instant.now();
        long startNanos = System.nanoTime();
        Poster.Reply reply = poster.post(stored.webhook().url(), stored.secret(), published);
        WebhookDelivery.Outcome outcome = Retries.outcome(reply.status(), ages.of(published.at()));
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
        await(store.log(
                id,
                new WebhookDelivery(triggerId, start, attempt, outcome, reply.status(), reply.detail(), millis),
                sequence));
        if (Objects.equals(reply.status(), Retries.GONE)) {
            await(store.change(id, Webhook::disabled, Optional.empty(), 0));
        } else if (outcome == WebhookDelivery.Outcome.RETRYING) {
            var unused = changes.tryAcquire(
                    Retries.pause(attempt, reply.retryAfter()).toMillis(), TimeUnit.MILLISECONDS);
        }
        return outcome == WebhookDelivery.Outcome.DELIVERED;
    }

    private static <T> T await(Uni<T> step) {
        return step.await().indefinitely();
    }
}
