package dev.showboard.common.outbox;

import dev.showboard.common.async.Chunks;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Housekeeping;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.CloudEvents;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.EventType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.Topics;
import dev.showboard.common.limits.Weights;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Stores events in the transaction that changes the state they describe. Callers hold their show's lock, which makes
 * the order of a show's entries the order of its commits.
 */
@Singleton
public class Outbox {
    private static final int BYTES_PER_STATEMENT = 1 << 20;
    private static final int BYTES_PER_ENTRY = 250;

    private final CloudEvents cloudEvents;
    private final OutboxRelay relay;
    private final OutboxGauge gauge;

    public record Stamped(UUID id, Instant time, Event event) {}

    Outbox(CloudEvents cloudEvents, OutboxRelay relay, OutboxGauge gauge) {
        this.cloudEvents = cloudEvents;
        this.relay = relay;
        this.gauge = gauge;
    }

    void start(@Observes StartupEvent event, Housekeeping housekeeping) {
        housekeeping.schedule("forget old deletions", OutboxSql::forgetOldDeletions);
        housekeeping.schedule("drop unsent taps", OutboxSql::dropUnsentTaps);
    }

    public Uni<Void> append(Transaction tx, Event event) {
        return append(tx, List.of(event));
    }

    public Uni<Void> append(Transaction tx, List<? extends Event> events) {
        Instant now = Instant.now();
        Stream<Stamped> stamped = events.stream().map(event -> new Stamped(UUID.randomUUID(), now, event));
        return appendStamped(tx, stamped.toList());
    }

    public Uni<Void> appendStamped(Transaction tx, List<Stamped> events) {
        if (gauge.isFull() && events.stream().anyMatch(Outbox::isEdit)) {
            return Uni.createFrom()
                    .failure(ErrorCode.UNAVAILABLE.because(
                            "Too many changes are waiting for Kafka. Try again when it is back."));
        }
        tx.afterCommit(relay::wake);
        List<Stamped> deletions = events.stream()
                .filter(stamped -> EventType.of(stamped.event()).isDeletion())
                .toList();
        return insert(tx, "outbox", events).chain(() -> insert(tx, "past_deletions", deletions));
    }

    /** Publishes the last 30 days' deletions again, for a consumer that missed them. */
    public Uni<Void> repeatDeletions(Transaction tx) {
        tx.afterCommit(relay::wake);
        return OutboxSql.repeatDeletions(tx).replaceWithVoid();
    }

    public Uni<Void> repeatDeletions(Transaction tx, UUID showId) {
        tx.afterCommit(relay::wake);
        return OutboxSql.repeatDeletions(tx, showId).replaceWithVoid();
    }

    // A tap has already happened, and a revocation must always take effect.
    private static boolean isEdit(Stamped stamped) {
        String topic = EventType.of(stamped.event()).topic();
        return topic.equals(Topics.SHOW_OBJECTS) || topic.equals(Topics.BOARDS);
    }

    private Uni<Void> insert(Transaction tx, String table, List<Stamped> events) {
        return Steps.inOrder(
                Chunks.byWeight(events, BYTES_PER_STATEMENT, Outbox::roughSize),
                chunk -> OutboxSql.insert(
                        tx, table, chunk.stream().map(this::entry).toList()));
    }

    private static long roughSize(Stamped stamped) {
        if (stamped.event() instanceof BoardChanged board) {
            return BYTES_PER_ENTRY
                    * (4L + board.items().size() + board.removedItemIds().size());
        }
        return BYTES_PER_ENTRY * 4L + (stamped.event() instanceof ShowObjectChanged object ? Weights.of(object) : 0);
    }

    private OutboxSql.Entry entry(Stamped stamped) {
        Event event = stamped.event();
        return new OutboxSql.Entry(
                EventType.of(event).topic(), event.showId(), cloudEvents.write(stamped.id(), stamped.time(), event));
    }
}
