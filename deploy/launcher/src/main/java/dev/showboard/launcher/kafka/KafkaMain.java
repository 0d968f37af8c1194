package dev.showboard.launcher.kafka;

import dev.showboard.common.events.Topics;
import dev.showboard.common.json.Json;
import dev.showboard.common.time.Timeline;
import dev.showboard.servers.KafkaBroker;
import dev.showboard.servers.OutsideAccess;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The Kafka process, which is started in its folder. Arguments: its port and its controller's port. */
public final class KafkaMain {
    /** The environment variable that holds an {@link OutsideAccess} as JSON, or nothing. */
    public static final String OUTSIDE_ACCESS = "SHOWBOARD_KAFKA_OUTSIDE";

    private static final Logger LOG = LoggerFactory.getLogger(KafkaMain.class);

    private KafkaMain() {}

    public static void main(String[] args) {
        try {
            // Kafka would split the whole path at any comma in it.
            Path dir = Path.of(".");
            int port = Integer.parseInt(args[0]);
            int controllerPort = Integer.parseInt(args[1]);
            String outside = System.getenv().getOrDefault(OUTSIDE_ACCESS, "");
            var broker = outside.isEmpty()
                    ? KafkaBroker.start(dir, port, controllerPort)
                    : KafkaBroker.start(dir, port, controllerPort, Json.read(outside, OutsideAccess.class));
            Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
            broker.createTopics(Topics.ALL);
            LOG.info("Kafka is listening on {}", broker.bootstrapServers());
            new KafkaRetention(broker, Topics.ALL, dir, new Timeline()).start();
        } catch (RuntimeException e) {
            LOG.error("Kafka could not start", e);
            // A half-started broker's threads would keep the process alive, and its supervisor waiting.
            Runtime.getRuntime().halt(1);
        }
    }
}
