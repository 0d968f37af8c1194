package dev.showboard.common.intake;

import dev.showboard.common.kafka.KafkaAdmin;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongFunction;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Asks Kafka whether this service, on any replica, has handled all that was published. */
@Singleton
class ConsumerLag {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long DISTRUST_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final KafkaAdmin admin;
    private final String group;
    private final List<String> topics;
    // Commits trail behind, and one made while Kafka was down is lost until the next record.
    private final Map<TopicPartition, Long> handled = new ConcurrentHashMap<>();
    // When Kafka has only just come back, events may still be waiting in their owners' outboxes.
    private volatile long trustedFrom = System.nanoTime();
    private CompletableFuture<Boolean> check = CompletableFuture.completedFuture(false);

    /** Where each partition began and ended at one moment. */
    record LogSpan(Map<TopicPartition, Long> starts, Map<TopicPartition, Long> ends) {
        long unread(Map<TopicPartition, Long> handled, Map<TopicPartition, OffsetAndMetadata> committed) {
            return ends.entrySet().stream()
                    .mapToLong(end -> {
                        OffsetAndMetadata commit = committed.get(end.getKey());
                        long known =
                                Math.max(starts.getOrDefault(end.getKey(), 0L), handled.getOrDefault(end.getKey(), 0L));
                        return Math.max(0, end.getValue() - Math.max(known, commit == null ? 0 : commit.offset()));
                    })
                    .sum();
        }
    }

    ConsumerLag(
            KafkaAdmin admin,
            @ConfigProperty(name = "mp.messaging.incoming.events.group.id") String group,
            @ConfigProperty(name = "mp.messaging.incoming.events.topics") Optional<List<String>> topics) {
        this.admin = admin;
        this.group = group;
        this.topics = topics.orElse(List.of());
    }

    void handled(ConsumerRecord<?, ?> record) {
        handled.put(new TopicPartition(record.topic(), record.partition()), record.offset() + 1);
    }

    /** False too when Kafka does not answer. Callers that ask at the same time share one check. */
    synchronized Uni<Boolean> isCaughtUp() {
        if (check.isDone()) {
            check = CompletableFuture.supplyAsync(this::catchesUpInTime, Infrastructure.getDefaultWorkerPool());
        }
        return Uni.createFrom().completionStage(check.copy());
    }

    /** How many records are still to be handled. It blocks, and is empty when Kafka does not answer. */
    Optional<Long> backlog() {
        return ask(deadline -> behind(spanOfLog(deadline), deadline));
    }

    private boolean catchesUpInTime() {
        return ask(deadline -> reaches(spanOfLog(deadline), deadline) && System.nanoTime() - trustedFrom >= 0)
                .orElse(false);
    }

    private boolean reaches(LogSpan log, long deadline) {
        while (behind(log, deadline) > 0) {
            if (deadline - System.nanoTime() < 4 * POLL_NANOS) {
                return false;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return true;
    }

    /** All of a question's calls to Kafka share one deadline. */
    private <T> Optional<T> ask(LongFunction<T> question) {
        try {
            return Optional.of(question.apply(admin.deadline()));
        } catch (KafkaException e) {
            trustedFrom = System.nanoTime() + DISTRUST_NANOS;
            return Optional.empty();
        }
    }

    private LogSpan spanOfLog(long deadline) {
        List<TopicPartition> partitions = admin.partitionsOf(topics, deadline);
        return new LogSpan(
                admin.offsets(partitions, OffsetSpec.earliest(), deadline),
                admin.offsets(partitions, OffsetSpec.latest(), deadline));
    }

    private long behind(LogSpan log, long deadline) {
        Map<TopicPartition, OffsetAndMetadata> committed = admin.ask(
                deadline, kafka -> kafka.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
        return log.unread(handled, committed);
    }
}
