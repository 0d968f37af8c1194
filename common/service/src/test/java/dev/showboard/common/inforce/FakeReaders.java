package dev.showboard.common.inforce;

import dev.showboard.common.intake.Receipt;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** An outbox, a topic of one partition and two readers, all moved by the test. */
final class FakeReaders extends Readers {
    private static final TopicPartition PARTITION = new TopicPartition("boards", 0);

    final NavigableSet<Long> outbox = new ConcurrentSkipListSet<>();
    volatile long end;
    volatile Receipt trigger = new Receipt(0, Receipt.NONE);
    volatile Receipt sync = new Receipt(0, Receipt.NONE);
    volatile boolean replicasFollow = true;
    volatile boolean kafkaIsDown;

    FakeReaders() {
        super(null, null, null, "board-service");
    }

    void bothReadUpTo(long next) {
        trigger = new Receipt(next, trigger.lastLost());
        sync = new Receipt(next, sync.lastLost());
    }

    @Override
    Optional<Long> newestUnsent() {
        return Optional.ofNullable(outbox.floor(Long.MAX_VALUE));
    }

    @Override
    Optional<Long> oldestUnsent() {
        return Optional.ofNullable(outbox.ceiling(0L));
    }

    @Override
    Map<TopicPartition, Long> endsOfTopic() {
        if (kafkaIsDown) {
            throw new KafkaException("down");
        }
        return Map.of(PARTITION, end);
    }

    @Override
    boolean ownReplicasFollow() {
        return replicasFollow;
    }

    @Override
    Map<String, Map<TopicPartition, Receipt>> receipts(Set<TopicPartition> partitions) {
        return Map.of("trigger", Map.of(PARTITION, trigger), "sync", Map.of(PARTITION, sync));
    }
}
