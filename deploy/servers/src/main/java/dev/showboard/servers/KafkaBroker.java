package dev.showboard.servers;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real single-node Kafka broker on loopback, run inside this process. */
public final class KafkaBroker implements AutoCloseable {
    private final KafkaRaftServer server;
    private final int port;

    private KafkaBroker(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /**
     * Starts on the log in {@code dir}, making it the first time, and returns once clients are served. Kafka splits the
     * path at commas, so give a folder that may have one as a relative path.
     */
    public static KafkaBroker start(Path dir, int port, int controllerPort) {
        return start(dir, KafkaSettings.of(dir.resolve("log"), port, controllerPort), port);
    }

    /** The same, and also open to outside readers. */
    public static KafkaBroker start(Path dir, int port, int controllerPort, OutsideAccess outside) {
        Properties settings = KafkaSettings.of(dir.resolve("log"), port, controllerPort);
        outside.addTo(settings);
        KafkaBroker broker = start(dir, settings, port);
        try (Admin admin = broker.admin()) {
            outside.grant(admin);
            return broker;
        } catch (ExecutionException e) {
            broker.close();
            throw new ServerException("Kafka could not admit outside readers", e);
        } catch (InterruptedException e) {
            broker.close();
            Thread.currentThread().interrupt();
            throw new ServerException("Admitting outside readers was interrupted", e);
        }
    }

    private static KafkaBroker start(Path dir, Properties settings, int port) {
        try {
            Path log = PrivateFiles.createFolder(dir).resolve("log");
            PrivateFiles.createFolderOnce(log, KafkaBroker::format);
            var config = KafkaConfig.fromProps(settings, false);
            var server = new KafkaRaftServer(config, Time.SYSTEM);
            server.startup();
            return new KafkaBroker(server, port);
        } catch (IOException | RuntimeException e) {
            throw new ServerException("Kafka could not start in " + dir, e);
        }
    }

    /** Differs for every log that was ever made. */
    public static String clusterIdIn(Path dir) {
        try (Reader file = Files.newBufferedReader(dir.resolve("log/meta.properties"))) {
            Properties meta = new Properties();
            meta.load(file);
            return meta.getProperty("cluster.id", "");
        } catch (IOException e) {
            throw new ServerException("Kafka's log in " + dir + " cannot be read", e);
        }
    }

    public String bootstrapServers() {
        return "127.0.0.1:" + port;
    }

    /** Creates those of the topics that do not exist yet, each with one partition. */
    public void createTopics(List<String> names) {
        List<NewTopic> topics =
                names.stream().map(name -> new NewTopic(name, 1, (short) 1)).toList();
        try (Admin admin = admin()) {
            admin.createTopics(topics).values().forEach(KafkaBroker::awaitTopic);
        }
    }

    /** The offset that the next event of each of these topics will get. */
    public Map<String, Long> ends(List<String> topics) throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> question = new HashMap<>();
        topics.forEach(topic -> question.put(new TopicPartition(topic, 0), OffsetSpec.latest()));
        try (Admin admin = admin()) {
            Map<String, Long> ends = new HashMap<>();
            admin.listOffsets(question)
                    .all()
                    .get()
                    .forEach((partition, end) -> ends.put(partition.topic(), end.offset()));
            return ends;
        }
    }

    /** Deletes each topic's events before an offset. The broker itself deletes by size alone, never by age. */
    public void forgetBefore(Map<String, Long> offsets) throws ExecutionException, InterruptedException {
        Map<TopicPartition, RecordsToDelete> old = new HashMap<>();
        offsets.forEach((topic, offset) -> old.put(new TopicPartition(topic, 0), RecordsToDelete.beforeOffset(offset)));
        try (Admin admin = admin()) {
            admin.deleteRecords(old).all().get();
        }
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private Admin admin() {
        return Admin.create(Map.of(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers()));
    }

    private static void awaitTopic(String name, KafkaFuture<Void> creation) {
        try {
            creation.get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw new ServerException("Kafka could not create the topic " + name, e);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServerException("Creating the topic " + name + " was interrupted", e);
        }
    }

    private static void format(Path log) throws IOException {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                    .setClusterId(Uuid.randomUuid().toString())
                    .setNodeId(KafkaSettings.NODE_ID)
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .setMetadataLogDirectory(log.toString())
                    .addDirectory(log.toString())
                    .run();
        } catch (Exception e) {
            throw new IOException("formatting failed: " + e, e);
        }
    }
}
