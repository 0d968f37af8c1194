package dev.showboard.common.intake;

import dev.showboard.common.async.Steps;
import dev.showboard.common.events.CloudEvents;
import dev.showboard.common.events.DeviceRevoked;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.RepairWanted;
import dev.showboard.common.intake.Sidings.Received;
import dev.showboard.common.revocation.RevocationStore;
import dev.showboard.common.revocation.Revocations;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Turns a batch of Kafka records into events and hands them over show by show. Revocations and requests for repair it
 * answers itself. It never fails: a batch is acknowledged once it has taken effect or its repair is certain.
 */
@Singleton
public class EventIntake {
    private final CloudEvents cloudEvents;
    private final Sidings sidings;
    private final DeadLetters deadLetters;
    private final ConsumerLag lag;
    private final Receipts receipts;
    private final Revocations revoked;
    private final RevocationStore revocations;
    private final List<Originals> originals;
    private final List<Handler> copy;

    /**
     * Applies some of one show's events in one transaction. Repeated and stale events must be harmless. A service that
     * keeps a copy of another's data has one bean of this type.
     */
    public interface Handler {
        Uni<Void> apply(UUID showId, List<Event> events);
    }

    private record Unreadable(ConsumerRecord<byte[], byte[]> record, Throwable reason) {}

    EventIntake(
            CloudEvents cloudEvents,
            Sidings sidings,
            DeadLetters deadLetters,
            ConsumerLag lag,
            Receipts receipts,
            Revocations revoked,
            RevocationStore revocations,
            @All List<Originals> originals,
            @All List<Handler> copy) {
        this.cloudEvents = cloudEvents;
        this.sidings = sidings;
        this.deadLetters = deadLetters;
        this.lag = lag;
        this.receipts = receipts;
        this.revoked = revoked;
        this.revocations = revocations;
        this.originals = originals;
        this.copy = copy;
    }

    @Incoming("events")
    Uni<Void> take(ConsumerRecords<byte[], byte[]> records) {
        Map<UUID, List<Received>> byShow = new LinkedHashMap<>();
        // First, and in memory before anything can fail.
        byShow.put(DeviceRevoked.NO_SHOW, new ArrayList<>());
        List<Unreadable> unreadable = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            try {
                cloudEvents.read(record.value()).ifPresent(event -> {
                    revoked.add(revokedBy(List.of(event)));
                    byShow.computeIfAbsent(event.showId(), id -> new ArrayList<>())
                            .add(new Received(record, event));
                });
            } catch (IOException | RuntimeException e) {
                unreadable.add(new Unreadable(record, e));
            }
        }
        byShow.values().removeIf(List::isEmpty);
        return Steps.inOrder(byShow.entrySet(), show -> sidings.deliver(show.getKey(), show.getValue(), this::apply))
                .chain(() -> Steps.inOrder(unreadable, this::setAside))
                .invoke(() -> records.forEach(lag::handled))
                .invoke(() -> receipts.give(records));
    }

    private Uni<Void> apply(UUID showId, List<Event> events) {
        List<Event> changes = events.stream()
                .filter(event -> !(event instanceof RepairWanted))
                .toList();
        Uni<Void> applied = changes.isEmpty()
                ? Steps.done()
                : showId.equals(DeviceRevoked.NO_SHOW)
                        ? revocations.revoke(revokedBy(changes))
                        : Steps.inOrder(copy, handler -> handler.apply(showId, changes));
        return changes.size() == events.size()
                ? applied
                : applied.chain(() -> Steps.inOrder(originals, own -> own.publishAgain(showId)));
    }

    private static List<UUID> revokedBy(List<Event> events) {
        return events.stream()
                .filter(DeviceRevoked.class::isInstance)
                .map(event -> ((DeviceRevoked) event).deviceId())
                .toList();
    }

    // One that is keyed by a show may have been a real change.
    private Uni<Void> setAside(Unreadable letter) {
        return showOf(letter.record())
                .map(sidings::noteLoss)
                .orElseGet(Steps::done)
                .chain(() -> deadLetters.bury(letter.record(), letter.reason()));
    }

    private static Optional<UUID> showOf(ConsumerRecord<byte[], byte[]> record) {
        try {
            return Optional.ofNullable(record.key())
                    .map(key -> UUID.fromString(new String(key, StandardCharsets.UTF_8)));
        } catch (IllegalArgumentException foreign) {
            return Optional.empty();
        }
    }
}
