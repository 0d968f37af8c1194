package dev.showboard.common.intake;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Collection;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service is ready once it has joined its consumer group. It stays so if Kafka goes: the outbox holds its events. */
@Singleton
@Identifier("consumer-readiness")
public class ConsumerReadiness implements KafkaConsumerRebalanceListener {
    private volatile boolean joined;

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        joined = true;
    }

    public boolean hasJoined() {
        return joined;
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck check(
            DeadLetters deadLetters,
            @ConfigProperty(name = "showboard.ready-without-kafka", defaultValue = "false") boolean optional) {
        return () -> HealthCheckResponse.named("events")
                .status(joined || optional)
                .withData("deadLetters", deadLetters.count())
                .build();
    }
}
