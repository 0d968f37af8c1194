package dev.showboard.common.outbox;

import dev.showboard.common.events.CloudEvents;
import dev.showboard.common.events.Topics;
import dev.showboard.common.kafka.FirstContact;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Writes to Kafka in the order of subscription. Each send completes when the broker has acknowledged it. */
// Made on first use: beans that depend on it may be made before the channel exists.
@ApplicationScoped
public class KafkaSender {
    // Leaves room for headers under Kafka's default limit of 1 MB a record.
    private static final int MAX_DEAD_LETTER_BYTES = 900_000;
    private static final int MAX_HEADER_CHARS = 500;

    private final MutinyEmitter<byte[]> emitter;
    private final FirstContact contact;

    // Callers send one bounded batch at a time, which bounds the buffer.
    KafkaSender(
            @Channel("outgoing") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<byte[]> emitter,
            FirstContact contact) {
        this.emitter = emitter;
        this.contact = contact;
    }

    Uni<Void> sendEvent(OutboxSql.Entry event) {
        Headers headers = new RecordHeaders().add("content-type", header(CloudEvents.MEDIA_TYPE));
        return send(
                event.topic(), event.showId().toString(), event.payload().getBytes(StandardCharsets.UTF_8), headers);
    }

    public Uni<Void> sendDeadLetter(ConsumerRecord<byte[], byte[]> record, String service, String reason) {
        byte[] value = record.value() == null ? new byte[0] : record.value();
        String origin = record.topic() + "/" + record.partition() + "/" + record.offset();
        Headers headers = new RecordHeaders().add("service", header(service)).add("reason", header(reason));
        byte[] kept = Arrays.copyOf(value, Math.min(value.length, MAX_DEAD_LETTER_BYTES));
        return send(Topics.DEAD_LETTERS, origin, kept, headers);
    }

    private Uni<Void> send(String topic, String key, byte[] value, Headers headers) {
        Uni<Void> sending = emitter.sendMessage(Message.of(value)
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(topic)
                        .withKey(key)
                        // The producer's own clock does not follow a correction of the wall clock.
                        .withTimestamp(Instant.now())
                        .withHeaders(headers)
                        .build()));
        return contact.soon().chain(() -> sending);
    }

    private static byte[] header(String text) {
        return text.substring(0, Math.min(text.length(), MAX_HEADER_CHARS)).getBytes(StandardCharsets.UTF_8);
    }
}
