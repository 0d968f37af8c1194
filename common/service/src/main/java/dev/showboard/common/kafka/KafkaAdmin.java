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
    private static final int PATIENCE_MILLIS = 1_500;

    private final Map<String, Object> config;
    private final FirstContact contact;
    private volatile @Nullable Admin client;

    KafkaAdmin(@Identifier("default-kafka-broker") Map<String, Object> kafkaConfig, FirstContact contact) {
        this.contact = contact;
        this.config = new HashMap<>(kafkaConfig);
        this.config.keySet().retainAll(AdminClientConfig.configNames());
        this.config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        this.config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
    }

    private Admin client() {
        Admin made = client;
        if (made != null) {
            return made;
        }
        contact.soon().await().indefinitely();
        return makeClient();
    }

    private synchronized Admin makeClient() {
        if (client == null) {
            client = Admin.create(config);
        }
        return client;
    }

    /** For several calls to share. Making the client, the first time, does not count against it. */
    public long deadline() {
        client();
        return System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
    }

    public <T> T ask(Function<Admin, KafkaFuture<T>> question) {
        return ask(deadline(), question);
    }

    public <T> T ask(long deadline, Function<Admin, KafkaFuture<T>> question) {
        try {
            return question.apply(client()).get(Math.max(0, deadline - System.nanoTime()), TimeUnit.NANOSECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw new KafkaException("Kafka does not answer: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new KafkaException(e);
        }
    }

    public List<TopicPartition> partitionsOf(List<String> topics, long deadline) {
        return ask(deadline, kafka -> kafka.describeTopics(topics).allTopicNames()).values().stream()
                .flatMap(topic ->
                        topic.partitions().stream().map(part -> new TopicPartition(topic.name(), part.partition())))
                .toList();
    }

    /** The offset that each partition's next record will get. */
    public Map<TopicPartition, Long> endsOf(Collection<TopicPartition> partitions) {
        return offsets(partitions, OffsetSpec.latest(), deadline());
    }

    public Map<TopicPartition, Long> offsets(Collection<TopicPartition> partitions, OffsetSpec spec, long deadline) {
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        partitions.forEach(partition -> wanted.put(partition, spec));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        ask(deadline, kafka -> kafka.listOffsets(wanted).all()).forEach((part, at) -> offsets.put(part, at.offset()));
        return offsets;
    }

    @PreDestroy
    void close() {
        if (client != null) {
            client.close(Duration.ZERO);
        }
    }
}
