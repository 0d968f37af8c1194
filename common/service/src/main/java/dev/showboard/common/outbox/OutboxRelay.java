package dev.showboard.common.outbox;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Announcements;
import dev.showboard.common.database.Database;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/**
 * Moves committed events to Kafka, oldest first. Their deletion commits only once Kafka has them. A lock lets one replica
 * relay at a time. Commits wake it; the poll is for entries that another replica's crash left behind.
 */
@Singleton
class OutboxRelay {
    private static final long POLL_MILLIS = 10_000;
    private static final int MAX_ENTRIES = 500;
    private static final int MAX_BYTES = 8_000_000;
    // The lock's holder may wait for Kafka for minutes; without a timeout, retries behind it would take the whole pool.
    // Losing the deletion in a power cut only repeats events, so it need not wait for the disk.
    private static final String LOCK = """
            select set_config('synchronous_commit', 'off', true), cast(pg_advisory_xact_lock(1) as text)
            where set_config('lock_timeout', '2s', true) is not null""";
    private static final String TAKE_OLDEST = """
            with taken as (
              delete from outbox where id = any(array(
                select id from (
                  select id, sum(octet_length(payload)) over (order by id) - octet_length(payload) as before
                  from (select * from outbox order by id limit %s) oldest
                ) sized where before < %s
              )) returning *
            )
            select concat_ws(' ', topic, show_id, payload) from taken order by id""".formatted(MAX_ENTRIES, MAX_BYTES);

    private final Database database;
    private final KafkaSender kafka;
    private final Pump pump;

    OutboxRelay(Database database, KafkaSender kafka, Vertx vertx) {
        this.database = database;
        this.kafka = kafka;
        this.pump = new Pump(vertx, "publish events", this::relay);
    }

    void start(@Observes StartupEvent event, Vertx vertx, Announcements announcements) {
        // At the start, and after a fault that may have hidden a commit from whoever made it.
        announcements.onReturn(this::wake);
        vertx.setPeriodic(POLL_MILLIS, timer -> wake());
    }

    void stop(@Observes ShutdownEvent event) {
        pump.stop();
    }

    void wake() {
        pump.wake();
    }

    private Uni<?> relay() {
        return database.transaction(tx -> tx.execute(LOCK)
                        .chain(() -> tx.list(String.class, TAKE_OLDEST))
                        .call(entries -> entries.isEmpty() ? Steps.done() : publish(entries)))
                .invoke(entries -> {
                    // A character is at most three bytes.
                    if (entries.size() == MAX_ENTRIES
                            || entries.stream().mapToLong(String::length).sum() * 3 >= MAX_BYTES) {
                        wake();
                    }
                });
    }

    // Without a broker each send times out by itself, and later ones would overtake it. So one goes ahead.
    private Uni<Void> publish(List<String> entries) {
        Context transactionContext = requireNonNull(Vertx.currentContext());
        return send(entries.get(0))
                .call(() -> entries.size() == 1
                        ? Steps.done()
                        : Uni.join()
                                .all(entries.stream().skip(1).map(this::send).toList())
                                .andCollectFailures())
                .emitOn(task -> transactionContext.runOnContext(ignored -> task.run()));
    }

    private Uni<Void> send(String entry) {
        String[] parts = entry.split(" ", 3);
        return kafka.sendEvent(parts[0], UUID.fromString(parts[1]), parts[2]);
    }
}
