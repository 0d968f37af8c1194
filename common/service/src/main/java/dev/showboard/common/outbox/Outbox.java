package dev.showboard.common.outbox;

import dev.showboard.common.async.Chunks;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Ages;
import dev.showboard.common.database.Housekeeping;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.CloudEvents;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.EventType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.Topics;
import dev.showboard.common.json.Json;
import dev.showboard.common.limits.Weights;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * Stores events in the transaction that changes the state they describe. Callers hold their show's lock, which makes
 * the order of a show's entries the order of its commits.
 */
@Singleton
public class Outbox {
    private static final int BYTES_PER_STATEMENT = 1 << 20;
    private static final int BYTES_PER_ENTRY = 250;
    // Days alone would not stop a runaway script from filling the disk.
    private static final String FORGET_FLOOD = """
            delete from past_deletions where id = any(array(
                select id from (
                    select id, row_number() over (partition by show_id order by id desc) as age from past_deletions
                ) ranked where age > 200000
            ))""";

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
        housekeeping.schedule(
                "forget old deletions",
                "delete from past_deletions where " + Ages.over("created_at", "interval '30 days'"));
        housekeeping.schedule("forget a flood of deletions", FORGET_FLOOD);
        // The history still has them, and no subscriber should act on a tap so old.
        housekeeping.schedule(
                "drop unsent taps",
                "delete from outbox where topic = '" + Topics.TRIGGERS + "' and "
                        + Ages.over("created_at", "interval '1 day'"));
    }

    public Uni<Void> append(Transaction tx, Event event) {
        return append(tx, List.of(event));
    }

    public Uni<Void> append(Transaction tx, List<? extends Event> events) {
        Instant now = Instant.now();
        return appendStamped(
                tx,
                events.stream()
                        .map(event -> new Stamped(UUID.randomUUID(), now, event))
                        .toList());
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
        return tx.execute("""
                insert into outbox (topic, show_id, payload)
                select topic, show_id, payload from past_deletions order by id""").replaceWithVoid();
    }

    public Uni<Void> repeatDeletions(Transaction tx, UUID showId) {
        tx.afterCommit(relay::wake);
        return tx.execute("""
                insert into outbox (topic, show_id, payload)
                select topic, show_id, payload from past_deletions where show_id = ?1 order by id""", showId).replaceWithVoid();
    }

    // A tap has already happened, and a revocation must always take effect.
    private static boolean isEdit(Stamped stamped) {
        String topic = EventType.of(stamped.event()).topic();
        return topic.equals(Topics.SHOW_OBJECTS) || topic.equals(Topics.BOARDS);
    }

    private Uni<Void> insert(Transaction tx, String table, List<Stamped> events) {
        String sql = """
                insert into %s (topic, show_id, payload)
                select entry ->> 0, cast(entry ->> 1 as uuid), entry ->> 2
                from json_array_elements(cast(cast(?1 as text) as json)) with ordinality as entries (entry, place)
                order by place""".formatted(table);
        return Steps.inOrder(
                Chunks.byWeight(events, BYTES_PER_STATEMENT, Outbox::roughSize),
                chunk ->
                        tx.execute(sql, Json.write(chunk.stream().map(this::row).toList())));
    }

    private static long roughSize(Stamped stamped) {
        if (stamped.event() instanceof BoardChanged board) {
            return BYTES_PER_ENTRY
                    * (4L + board.items().size() + board.removedItemIds().size());
        }
        return BYTES_PER_ENTRY * 4L + (stamped.event() instanceof ShowObjectChanged object ? Weights.of(object) : 0);
    }

    private List<String> row(Stamped stamped) {
        Event event = stamped.event();
        return List.of(
                EventType.of(event).topic(),
                event.showId().toString(),
                cloudEvents.write(stamped.id(), stamped.time(), event));
    }
}
