package dev.showboard.servers;

import java.nio.file.Path;
import java.util.Properties;

/** The settings of a lone, small, durable broker that is its own controller. */
final class KafkaSettings {
    static final int NODE_ID = 1;

    private KafkaSettings() {}

    static Properties of(Path log, int port, int controllerPort) {
        var settings = new Properties();
        settings.setProperty("node.id", String.valueOf(NODE_ID));
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("log.dirs", log.toString());

        // A static quorum keeps addresses out of the log, so the ports may differ at the next start.
        settings.setProperty("controller.quorum.voters", NODE_ID + "@127.0.0.1:" + controllerPort);
        settings.setProperty("controller.listener.names", "CONTROLLER");
        settings.setProperty(
                "listeners", "PLAINTEXT://127.0.0.1:" + port + ",CONTROLLER://127.0.0.1:" + controllerPort);
        settings.setProperty("listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT");

        // With no replica to recover from, only an fsync makes an acknowledged event survive a power cut.
        settings.setProperty("log.flush.interval.messages", "1");

        settings.setProperty("offsets.topic.num.partitions", "1");
        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("transaction.state.log.num.partitions", "1");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");

        // After a crash the broker may not register again until its old session has timed out.
        settings.setProperty("broker.session.timeout.ms", "3000");
        settings.setProperty("broker.heartbeat.interval.ms", "1500");
        // Or an idle controller would write and sync an empty record twice a second.
        settings.setProperty("metadata.max.idle.interval.ms", "0");

        // Kafka would go by the wall clock, and a wrong one would empty every topic. See KafkaBroker.forgetBefore.
        settings.setProperty("log.retention.ms", "-1");
        settings.setProperty("log.message.timestamp.after.max.ms", String.valueOf(Long.MAX_VALUE));
        settings.setProperty("log.retention.bytes", String.valueOf(1 << 30));
        // Only closed segments are deleted or compacted.
        settings.setProperty("log.roll.hours", "24");
        settings.setProperty("metadata.log.segment.bytes", String.valueOf(16 << 20));

        settings.setProperty("log.cleaner.dedupe.buffer.size", String.valueOf(4 << 20));
        settings.setProperty("offsets.load.buffer.size", String.valueOf(1 << 20));
        settings.setProperty("log.segment.bytes", String.valueOf(64 << 20));
        settings.setProperty("log.index.size.max.bytes", String.valueOf(1 << 20));
        settings.setProperty("num.network.threads", "1");
        settings.setProperty("num.io.threads", "2");
        settings.setProperty("background.threads", "2");
        return settings;
    }
}
