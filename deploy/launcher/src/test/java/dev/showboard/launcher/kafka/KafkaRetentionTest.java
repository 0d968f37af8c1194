package dev.showboard.launcher.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.time.Timeline;
import dev.showboard.servers.FreePorts;
import dev.showboard.servers.KafkaBroker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KafkaRetentionTest {
    private static final TopicPartition CUES = new TopicPartition("cues", 0);

    private long wall = System.currentTimeMillis();
    private long steady;

    @Test
    void eventsGoAfter28DaysThatHaveReallyPassed(@TempDir Path dir) throws Exception {
        try (var broker = KafkaBroker.start(dir, FreePorts.next(), FreePorts.next())) {
            broker.createTopics(List.of("cues"));
            Map<String, Object> settings = Map.of("bootstrap.servers", broker.bootstrapServers());
            var retention = new KafkaRetention(broker, List.of("cues"), dir, new Timeline(() -> wall, () -> steady));
            try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
                    Admin admin = Admin.create(settings)) {
                producer.send(new ProducerRecord<>("cues", "first")).get();
                retention.run();
                wall += Duration.ofDays(365).toMillis();
                retention.run();
                producer.send(new ProducerRecord<>("cues", 0, wall, "key", "while the clock was ahead"))
                        .get();
                pass(27);
                retention.run();
                assertThat(oldest(admin)).isZero();

                pass(1);
                retention.run();
                assertThat(oldest(admin)).isOne();
            }
        }
    }

    private void pass(int days) {
        wall += Duration.ofDays(days).toMillis();
        steady += Duration.ofDays(days).toMillis();
    }

    private static long oldest(Admin admin) throws Exception {
        return admin.listOffsets(Map.of(CUES, OffsetSpec.earliest()))
                .partitionResult(CUES)
                .get()
                .offset();
    }
}
