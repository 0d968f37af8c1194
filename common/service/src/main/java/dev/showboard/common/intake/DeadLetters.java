package dev.showboard.common.intake;

import dev.showboard.common.async.Steps;
import dev.showboard.common.events.Topics;
import dev.showboard.common.outbox.KafkaSender;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Keeps, for a person to look at, the records that this service could not read or apply. */
@Singleton
class DeadLetters {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);

    private final AtomicLong count = new AtomicLong();
    private final KafkaSender kafka;
    private final String service;

    DeadLetters(KafkaSender kafka, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.kafka = kafka;
        this.service = service;
    }

    /** Never fails: it waits for Kafka. */
    Uni<Void> bury(ConsumerRecord<byte[], byte[]> record, Throwable reason) {
        return Steps.done()
                .chain(() -> kafka.sendDeadLetter(record, service, String.valueOf(reason.getMessage())))
                .onFailure()
                .invoke(failure -> LOG.warnf("Could not set a record aside: %s", failure))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(100), Duration.ofSeconds(2))
                .indefinitely()
                .invoke(() -> {
                    count.incrementAndGet();
                    LOG.warnf(
                            "Moved the record at offset %d of %s to %s",
                            record.offset(), record.topic(), Topics.DEAD_LETTERS);
                });
    }

    long count() {
        return count.get();
    }
}
