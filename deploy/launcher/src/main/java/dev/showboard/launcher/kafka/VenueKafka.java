package dev.showboard.launcher.kafka;

import dev.showboard.common.events.Topics;
import dev.showboard.launcher.errors.LaunchException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;

/** A Kafka that the venue runs. */
public final class VenueKafka {
    private static final String PATIENCE_MILLIS = "15000";

    // The services forget a deletion after 30 days, so no older event may be read again. Kafka drops whole segments.
    private static final Map<String, String> RETENTION = Map.of(
            "retention.ms", Long.toString(Duration.ofDays(28).toMillis()),
            "segment.ms", Long.toString(Duration.ofDays(1).toMillis()));

    private VenueKafka() {}

    /** Makes the topics that are missing, and gives what tells this log from any other: the topics' own ids. */
    public static String prepare(Map<String, String> settings) throws InterruptedException {
        Map<String, Object> config = new HashMap<>(settings);
        config.put("default.api.timeout.ms", PATIENCE_MILLIS);
        config.put("request.timeout.ms", PATIENCE_MILLIS);
        try (Admin admin = Admin.create(config)) {
            Map<String, String> ids = new TreeMap<>();
            admin.listTopics()
                    .listings()
                    .get()
                    .forEach(topic -> ids.put(topic.name(), topic.topicId().toString()));
            for (String name : Topics.ALL) {
                if (!ids.containsKey(name)) {
                    var topic = new NewTopic(name, Optional.of(1), Optional.empty()).configs(RETENTION);
                    Uuid id = admin.createTopics(List.of(topic)).topicId(name).get();
                    ids.put(name, id.toString());
                }
            }
            return Topics.ALL.stream().map(ids::get).collect(Collectors.joining(" "));
        } catch (ExecutionException | KafkaException e) {
            throw new LaunchException(
                    "Cannot use the Kafka at " + settings.get("bootstrap.servers") + ": "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        }
    }
}
