package dev.showboard.trigger.subscribers.stream;

import dev.showboard.common.answers.Outflow;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.trigger.subscribers.tail.Tail;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** One subscriber's server-sent events. It holds one page at most: a slow reader's backlog stays in the history. */
final class EventStream {
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final AtomicBoolean beatIsDue = new AtomicBoolean();
    private final Tail tail;
    private final UUID showId;
    private final EventIds ids;
    private final Outflow outflow;
    private final Pump pump;
    private volatile long place;
    private volatile boolean greeted;

    EventStream(Vertx vertx, Tail tail, UUID showId, EventIds ids, long place, Outflow outflow) {
        this.tail = tail;
        this.showId = showId;
        this.ids = ids;
        this.place = place;
        this.outflow = outflow;
        this.pump = new Pump(vertx, "feed an event stream", this::feed);
    }

    void wake() {
        pump.wake();
    }

    /** Keeps a quiet connection open through proxies, and finds a reader that has vanished. */
    void beat() {
        beatIsDue.set(true);
        pump.wake();
    }

    void end() {
        pump.stop();
        ended.complete(null);
    }

    Uni<Void> ended() {
        return Uni.createFrom().completionStage(ended);
    }

    private Uni<?> feed() {
        if (!greeted) {
            greeted = true;
            pump.wake();
            // With an id from the start, a reader that is cut off before its first event misses nothing either.
            return send("retry: 1000\nid: " + ids.of(place) + "\n\n");
        }
        if (beatIsDue.getAndSet(false)) {
            pump.wake();
            return send(":\n\n");
        }
        return tail.after(place, showId).chain(page -> {
            place = page.end();
            if (page.more()) {
                pump.wake();
            }
            StringBuilder text = new StringBuilder();
            page.events()
                    .forEach((sequence, event) ->
                            text.append("id: " + ids.of(sequence) + "\ndata: " + event.json() + "\n\n"));
            return text.isEmpty() ? Steps.done() : send(text.toString());
        });
    }

    private Uni<Void> send(String text) {
        return ended.isDone()
                ? Steps.done()
                : outflow.write(text).onFailure().invoke(this::end).onFailure().recoverWithNull();
    }
}
