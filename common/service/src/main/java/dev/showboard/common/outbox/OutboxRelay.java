package dev.showboard.common.outbox;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Announcements;
import dev.showboard.common.database.Database;
import dev.showboard.common.outbox.OutboxSql.Entry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/**
 * Moves committed events to Kafka, oldest first. Their deletion commits only once Kafka has them. A lock lets one replica
 * relay at a time. Commits wake it; the poll is for entries that another replica's crash left behind.
 */
@Singleton
class OutboxRelay {
    private final Database database;
    private final KafkaSender kafka;
    private final Pump pump;

    OutboxRelay(Database database, KafkaSender kafka, Jobs jobs) {
        this.database = database;
        this.kafka = kafka;
        this.pump = jobs.every("publish events", Duration.ofSeconds(10), this::relay);
    }

    void start(@Observes StartupEvent event, Announcements announcements) {
        // At the start, and after a fault that may have hidden a commit from whoever made it.
        announcements.onReturn(this::wake);
    }

    void wake() {
        pump.wake();
    }

    private Uni<?> relay() {
        return database.transaction(tx ->
                        OutboxSql.takeOldest(tx).call(entries -> entries.isEmpty() ? Steps.done() : publish(entries)))
                .invoke(entries -> {
                    long chars = entries.stream()
                            .map(Entry::payload)
                            .mapToLong(String::length)
                            .sum();
                    // A character is at most three bytes.
                    if (entries.size() == OutboxSql.MAX_ENTRIES || chars * 3 >= OutboxSql.MAX_BYTES) {
                        wake();
                    }
                });
    }

    // Without a broker each send times out by itself, and later ones would overtake it. So one goes ahead.
    private Uni<Void> publish(List<Entry> entries) {
        Context transactionContext = requireNonNull(Vertx.currentContext());
        return kafka.sendEvent(entries.get(0))
                .call(() -> sendAll(entries.subList(1, entries.size())))
                .emitOn(task -> transactionContext.runOnContext(ignored -> task.run()));
    }

    private Uni<?> sendAll(List<Entry> entries) {
        List<Uni<Void>> sends = entries.stream().map(kafka::sendEvent).toList();
        return sends.isEmpty() ? Steps.done() : Uni.join().all(sends).andCollectFailures();
    }
}
