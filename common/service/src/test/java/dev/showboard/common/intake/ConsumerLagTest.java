package dev.showboard.common.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class ConsumerLagTest {
    private static final TopicPartition BOARDS = new TopicPartition("boards", 0);
    private static final TopicPartition DEVICES = new TopicPartition("devices", 0);

    private final ConsumerLag.LogSpan log =
            new ConsumerLag.LogSpan(Map.of(BOARDS, 10L, DEVICES, 0L), Map.of(BOARDS, 50L, DEVICES, 3L));

    @Test
    void recordsThatKafkaHasDroppedAreNotWaitedFor() {
        assertThat(log.unread(Map.of(), Map.of())).isEqualTo(43);
    }

    @Test
    void aRecordIsReadOnceThisReplicaHasHandledItOrAnyHasCommittedIt() {
        assertThat(log.unread(Map.of(BOARDS, 50L), Map.of(BOARDS, new OffsetAndMetadata(20))))
                .isEqualTo(3);
        assertThat(log.unread(Map.of(BOARDS, 20L), Map.of(BOARDS, new OffsetAndMetadata(50))))
                .isEqualTo(3);
    }

    @Test
    void beingAheadInOnePartitionDoesNotMakeUpForAnother() {
        assertThat(log.unread(Map.of(BOARDS, 90L), Map.of())).isEqualTo(3);
    }
}
