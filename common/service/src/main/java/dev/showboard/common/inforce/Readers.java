package dev.showboard.common.inforce;

import dev.showboard.common.database.Database;
import dev.showboard.common.events.Topics;
import dev.showboard.common.intake.Receipt;
import dev.showboard.common.kafka.KafkaAdmin;
import dev.showboard.common.outbox.OutboxSql;
import dev.showboard.common.revocation.Replicas;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How far this service's events have come on their way to its readers. It blocks, and throws when a part is down. */
@Singleton
class Readers {
    private final Database database;
    private final KafkaAdmin kafka;
    private final Replicas replicas;
    private final Audience audience;
    private Map<TopicPartition, Long> settledUpTo = Map.of();

    Readers(
            Database database,
            KafkaAdmin kafka,
            Replicas replicas,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.database = database;
        this.kafka = kafka;
        this.replicas = replicas;
        this.audience = Audience.of(service);
    }

    /** An outbox entry's id. An entry goes only once Kafka has it, whichever replica sent it. */
    Optional<Long> newestUnsent() {
        return database.transaction(OutboxSql::newestId).await().indefinitely();
    }

    Optional<Long> oldestUnsent() {
        return database.transaction(OutboxSql::oldestId).await().indefinitely();
    }

    Map<TopicPartition, Long> endsOfTopic() {
        return kafka.endsOf(kafka.partitionsOf(List.of(audience.topic()), kafka.deadline()));
    }

    /** Replicas share all else through their database. */
    boolean ownReplicasFollow() {
        return !carriesRevocations() || replicas.allKnowEveryRevocation();
    }

    /** By reader, and for every partition. */
    Map<String, Map<TopicPartition, Receipt>> receipts(Set<TopicPartition> partitions) {
        Map<String, ListConsumerGroupOffsetsSpec> wanted = new HashMap<>();
        for (String group : audience.groups()) {
            wanted.put(group, new ListConsumerGroupOffsetsSpec().topicPartitions(partitions));
            wanted.put(Receipt.groupFor(group), new ListConsumerGroupOffsetsSpec().topicPartitions(partitions));
        }
        Map<String, Map<TopicPartition, OffsetAndMetadata>> offsets =
                kafka.ask(admin -> admin.listConsumerGroupOffsets(wanted).all());
        Map<String, Map<TopicPartition, Receipt>> receipts = new HashMap<>();
        for (String group : audience.groups()) {
            Map<TopicPartition, Receipt> ofReader = new HashMap<>();
            partitions.forEach(partition -> ofReader.put(partition, receipt(offsets, group, partition)));
            receipts.put(group, ofReader);
        }
        return receipts;
    }

    /** Ends a delivery, and tells whether the readers have lost nothing since the one before. */
    boolean settle(Map<TopicPartition, Long> ends, Collection<Map<TopicPartition, Receipt>> receipts) {
        Map<TopicPartition, Long> before = settledUpTo;
        settledUpTo = ends;
        return receipts.stream()
                .flatMap(ofReader -> ofReader.entrySet().stream())
                .allMatch(each -> each.getValue().lastLost() < before.getOrDefault(each.getKey(), 0L));
    }

    // Kafka forgets a receipt after a week, and an earlier release gives none, so a reader's own commit counts too. Not
    // for a revocation: a commit does not speak for the reader's other replicas.
    private Receipt receipt(
            Map<String, Map<TopicPartition, OffsetAndMetadata>> offsets, String group, TopicPartition partition) {
        OffsetAndMetadata given =
                offsets.getOrDefault(Receipt.groupFor(group), Map.of()).get(partition);
        OffsetAndMetadata committed = offsets.getOrDefault(group, Map.of()).get(partition);
        Receipt receipt = given == null ? new Receipt(0, Receipt.NONE) : Receipt.from(given);
        return committed == null || carriesRevocations()
                ? receipt
                : new Receipt(Math.max(receipt.next(), committed.offset()), receipt.lastLost());
    }

    private boolean carriesRevocations() {
        return audience.topic().equals(Topics.DEVICES);
    }
}
