package dev.showboard.common.intake;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.async.Threads;
import dev.showboard.common.events.Topics;
import dev.showboard.common.kafka.KafkaAdmin;
import dev.showboard.common.revocation.Replicas;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gives a {@link Receipt} for each batch that has taken effect, in the background, so that no event waits for it. */
@Singleton
class Receipts {
    private static final long REPLICA_PATIENCE = TimeUnit.SECONDS.toNanos(2);

    private final Map<TopicPartition, Long> lastLost = new ConcurrentHashMap<>();
    private final KafkaAdmin kafka;
    private final Replicas replicas;
    private final String group;
    private final Sender forChanges;
    // Apart, so that a frozen replica holds up no other receipt.
    private final Sender forRevocations;

    Receipts(
            KafkaAdmin kafka,
            Replicas replicas,
            Jobs jobs,
            @ConfigProperty(name = "mp.messaging.incoming.events.group.id") String consumerGroup) {
        this.kafka = kafka;
        this.replicas = replicas;
        this.group = Receipt.groupFor(consumerGroup);
        this.forChanges = new Sender(jobs, "confirm changes", () -> {});
        this.forRevocations = new Sender(jobs, "confirm revocations", this::awaitReplicas);
    }

    /** For an event that is acknowledged before it has taken effect. Call it before its batch's receipt. */
    void noteLost(ConsumerRecord<?, ?> record) {
        lastLost.put(new TopicPartition(record.topic(), record.partition()), record.offset());
    }

    void give(ConsumerRecords<?, ?> handled) {
        for (TopicPartition partition : handled.partitions()) {
            Sender sender = partition.topic().equals(Topics.DEVICES) ? forRevocations : forChanges;
            handled.records(partition).stream()
                    .mapToLong(ConsumerRecord::offset)
                    .max()
                    .ifPresent(last -> sender.send(
                            partition, new Receipt(last + 1, lastLost.getOrDefault(partition, Receipt.NONE))));
        }
    }

    private void awaitReplicas() {
        long began = System.nanoTime();
        while (!replicas.allKnowEveryRevocation()) {
            if (System.nanoTime() - began > REPLICA_PATIENCE) {
                throw new IllegalStateException("Not every replica of this service has read them.");
            }
            Threads.pauseAfterWaitingSince(began);
        }
    }

    /** Holds only the newest receipt of each partition, however long Kafka is away. */
    private final class Sender {
        private final Map<TopicPartition, OffsetAndMetadata> unsent = new ConcurrentHashMap<>();
        private final Runnable precondition;
        private final Pump pump;
        private volatile boolean failedBefore;

        Sender(Jobs jobs, String job, Runnable precondition) {
            this.precondition = precondition;
            this.pump = jobs.whenWoken(
                    job,
                    () -> Steps.done().invoke(this::flush).runSubscriptionOn(Infrastructure.getDefaultWorkerPool()));
        }

        void send(TopicPartition partition, Receipt receipt) {
            unsent.put(partition, receipt.stored());
            pump.wake();
        }

        private void flush() {
            Map<TopicPartition, OffsetAndMetadata> taken = Map.copyOf(unsent);
            if (taken.isEmpty()) {
                return;
            }
            boolean isRetry = failedBefore;
            failedBefore = true;
            precondition.run();
            Map<TopicPartition, OffsetAndMetadata> receipts = isRetry ? withinTheLog(taken) : taken;
            if (!receipts.isEmpty()) {
                kafka.ask(admin ->
                        admin.alterConsumerGroupOffsets(group, receipts).all());
            }
            taken.forEach(unsent::remove);
            failedBefore = false;
        }

        // Kafka may have come back without its log, and an old receipt would then cover records that are yet to come.
        private Map<TopicPartition, OffsetAndMetadata> withinTheLog(Map<TopicPartition, OffsetAndMetadata> receipts) {
            Map<TopicPartition, Long> ends = kafka.endsOf(receipts.keySet());
            Map<TopicPartition, OffsetAndMetadata> within = new HashMap<>(receipts);
            within.entrySet().removeIf(each -> each.getValue().offset() > ends.getOrDefault(each.getKey(), 0L));
            return within;
        }
    }
}
