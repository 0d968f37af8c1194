package dev.showboard.common.intake;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.DatabaseFaults;
import dev.showboard.common.events.CloudEvents;
import dev.showboard.common.events.DeviceRevoked;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.Topics;
import dev.showboard.common.outbox.KafkaSender;
import dev.showboard.common.revocation.RevocationStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Turns a batch of Kafka records into events and hands them over show by show; revocations it applies itself. It never fails: what cannot be read goes
 * to the dead-letter topic, and any other fault is retried, so a batch is acknowledged only once it has taken effect.
 */
@Singleton
public class EventIntake {
    private static final Logger LOG = Logger.getLogger(EventIntake.class);

    private final CloudEvents cloudEvents;
    private final KafkaSender kafka;
    private final ConsumerLag lag;
    private final Receipts receipts;
    private final RevocationStore revocations;
    private final String service;
    private final AtomicLong deadLetters = new AtomicLong();

    /** Applies some of one show's events in one transaction. Repeated and stale events must be harmless. */
    @FunctionalInterface
    public interface Handler {
        Uni<Void> apply(UUID showId, List<Event> events);
    }

    private record Received(ConsumerRecord<byte[], byte[]> record, Event event) {}

    private record Unreadable(ConsumerRecord<byte[], byte[]> record, Throwable reason) {}

    EventIntake(
            CloudEvents cloudEvents,
            KafkaSender kafka,
            ConsumerLag lag,
            Receipts receipts,
            RevocationStore revocations,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.cloudEvents = cloudEvents;
        this.kafka = kafka;
        this.lag = lag;
        this.receipts = receipts;
        this.revocations = revocations;
        this.service = service;
    }

    public Uni<Void> take(ConsumerRecords<byte[], byte[]> records, Handler handler) {
        Map<UUID, List<Received>> byShow = new LinkedHashMap<>();
        List<Unreadable> unreadable = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            try {
                cloudEvents
                        .read(record.value())
                        .ifPresent(event -> byShow.computeIfAbsent(event.showId(), id -> new ArrayList<>())
                                .add(new Received(record, event)));
            } catch (IOException | RuntimeException e) {
                unreadable.add(new Unreadable(record, e));
            }
        }
        Handler revoke = (noShow, events) -> revocations.revoke(events.stream()
                .filter(DeviceRevoked.class::isInstance)
                .map(event -> ((DeviceRevoked) event).deviceId())
                .toList());
        List<Received> revoked = byShow.remove(DeviceRevoked.NO_SHOW);
        return (revoked == null ? Steps.done() : deliver(DeviceRevoked.NO_SHOW, revoked, revoke))
                .chain(() -> Steps.inOrder(byShow.entrySet(), show -> deliver(show.getKey(), show.getValue(), handler)))
                .chain(() -> Steps.inOrder(unreadable, this::bury))
                .invoke(() -> records.forEach(lag::handled))
                .invoke(() -> receipts.give(records));
    }

    long deadLetters() {
        return deadLetters.get();
    }

    private Uni<Void> deliver(UUID showId, List<Received> batch, Handler handler) {
        List<Event> events = batch.stream().map(Received::event).toList();
        return untilDone(() -> handler.apply(showId, events))
                .onFailure()
                .recoverWithUni(badData -> batch.size() == 1
                        ? lose(batch.get(0).record(), badData)
                        : Steps.inOrder(batch, one -> deliver(showId, List.of(one), handler)));
    }

    private Uni<Void> lose(ConsumerRecord<byte[], byte[]> event, Throwable reason) {
        receipts.noteLost(event);
        return bury(new Unreadable(event, reason));
    }

    private Uni<Void> bury(Unreadable letter) {
        ConsumerRecord<byte[], byte[]> record = letter.record();
        return untilDone(() -> kafka.sendDeadLetter(
                        record, service, String.valueOf(letter.reason().getMessage())))
                .invoke(() -> {
                    deadLetters.incrementAndGet();
                    LOG.warnf(
                            "Moved the unreadable record at offset %d of %s to %s",
                            record.offset(), record.topic(), Topics.DEAD_LETTERS);
                });
    }

    /** Fails only for data that the database can never take. */
    private static Uni<Void> untilDone(Supplier<Uni<Void>> step) {
        return Steps.done()
                .chain(step::get)
                .onFailure()
                .invoke(failure -> LOG.warnf("Could not handle events: %s", failure))
                .onFailure(failure -> !DatabaseFaults.isBadData(failure))
                .retry()
                .withBackOff(Duration.ofMillis(100), Duration.ofSeconds(2))
                .indefinitely();
    }
}
