package dev.showboard.common.intake;

import dev.showboard.common.kafka.KafkaAdmin;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Asks Kafka whether this service, on any replica, has handled all that was published. */
@Singleton
class ConsumerLag {
    private static final int POLL_MILLIS = 50;
    private static final long DISTRUST_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final KafkaAdmin admin;
    private final String group;
    private final List<String> topics;
    // Commits trail behind, and one made while Kafka was down is lost until the next record.
    private final Map<TopicPartition, Long> handled = new ConcurrentHashMap<>();
    // When Kafka has only just come back, events may still be waiting in their owners' outboxes.
    private volatile long trustedFrom = System.nanoTime();
    private CompletableFuture<Boolean> check = CompletableFuture.completedFuture(false);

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
        return ask((kafka, deadline) -> {
            List<TopicPartition> partitions = partitions(kafka, deadline);
            return behind(
                    kafka,
                    offsets(kafka, partitions, OffsetSpec.earliest(), deadline),
                    offsets(kafka, partitions, OffsetSpec.latest(), deadline),
                    deadline);
        });
    }

    private interface Question<T> {
        T put(Admin kafka, long deadline) throws ExecutionException, TimeoutException, InterruptedException;
    }

    private <T> Optional<T> ask(Question<T> question) {
        try {
            return Optional.of(question.put(
                    admin.client(), System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(KafkaAdmin.PATIENCE_MILLIS)));
        } catch (ExecutionException | TimeoutException | KafkaException e) {
            trustedFrom = System.nanoTime() + DISTRUST_NANOS;
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private boolean catchesUpInTime() {
        return ask((kafka, deadline) -> {
                    List<TopicPartition> partitions = partitions(kafka, deadline);
                    Map<TopicPartition, Long> starts = offsets(kafka, partitions, OffsetSpec.earliest(), deadline);
                    Map<TopicPartition, Long> ends = offsets(kafka, partitions, OffsetSpec.latest(), deadline);
                    while (behind(kafka, starts, ends, deadline) > 0) {
                        if (deadline - System.nanoTime() < TimeUnit.MILLISECONDS.toNanos(4 * POLL_MILLIS)) {
                            return false;
                        }
                        Thread.sleep(POLL_MILLIS);
                    }
                    return System.nanoTime() - trustedFrom >= 0;
                })
                .orElse(false);
    }

    private List<TopicPartition> partitions(Admin kafka, long deadline)
            throws ExecutionException, TimeoutException, InterruptedException {
        return get(kafka.describeTopics(topics).allTopicNames(), deadline).values().stream()
                .flatMap(topic ->
                        topic.partitions().stream().map(part -> new TopicPartition(topic.name(), part.partition())))
                .toList();
    }

    private long behind(Admin kafka, Map<TopicPartition, Long> starts, Map<TopicPartition, Long> ends, long deadline)
            throws ExecutionException, TimeoutException, InterruptedException {
        Map<TopicPartition, OffsetAndMetadata> committed =
                get(kafka.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata(), deadline);
        return ends.entrySet().stream()
                .mapToLong(end -> {
                    OffsetAndMetadata commit = committed.get(end.getKey());
                    long known =
                            Math.max(starts.getOrDefault(end.getKey(), 0L), handled.getOrDefault(end.getKey(), 0L));
                    return Math.max(0, end.getValue() - Math.max(known, commit == null ? 0 : commit.offset()));
                })
                .sum();
    }

    private static Map<TopicPartition, Long> offsets(
            Admin kafka, List<TopicPartition> partitions, OffsetSpec spec, long deadline)
            throws ExecutionException, TimeoutException, InterruptedException {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        get(
                        kafka.listOffsets(partitions.stream().collect(Collectors.toMap(part -> part, part -> spec)))
                                .all(),
                        deadline)
                .forEach((partition, info) -> offsets.put(partition, info.offset()));
        return offsets;
    }

    private static <T> T get(KafkaFuture<T> answer, long deadline)
            throws ExecutionException, TimeoutException, InterruptedException {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
            throw new TimeoutException();
        }
        return answer.get(left, TimeUnit.NANOSECONDS);
    }
}
