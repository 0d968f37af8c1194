package dev.showboard.common.kafka;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Asks Kafka about topics and groups. Every method blocks, and throws {@link KafkaException} when it gets no answer. */
@Singleton
public class KafkaAdmin {
    public static final int PATIENCE_MILLIS = 1_500;

    private final Map<String, Object> config;
    private volatile @Nullable Admin client;

    KafkaAdmin(@Identifier("default-kafka-broker") Map<String, Object> kafkaConfig) {
        this.config = new HashMap<>(kafkaConfig);
        this.config.keySet().retainAll(AdminClientConfig.configNames());
        this.config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        this.config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
    }

    public synchronized Admin client() {
        if (client == null) {
            client = Admin.create(config);
        }
        return client;
    }

    public <T> T ask(Function<Admin, KafkaFuture<T>> question) {
        try {
            return question.apply(client()).get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw new KafkaException("Kafka does not answer: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new KafkaException(e);
        }
    }

    public List<TopicPartition> partitionsOf(String topic) {
        return ask(kafka -> kafka.describeTopics(List.of(topic)).allTopicNames()).values().stream()
                .flatMap(found -> found.partitions().stream())
                .map(part -> new TopicPartition(topic, part.partition()))
                .toList();
    }

    /** The offset that each partition's next record will get. */
    public Map<TopicPartition, Long> endsOf(Collection<TopicPartition> partitions) {
        Map<TopicPartition, OffsetSpec> latest =
                partitions.stream().collect(Collectors.toMap(part -> part, part -> OffsetSpec.latest()));
        return ask(kafka -> kafka.listOffsets(latest).all()).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, end -> end.getValue().offset()));
    }

    @PreDestroy
    void close() {
        if (client != null) {
            client.close(Duration.ZERO);
        }
    }
}
