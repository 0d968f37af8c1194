package dev.showboard.testing;

import dev.showboard.common.events.Topics;
import dev.showboard.servers.FreePorts;
import dev.showboard.servers.KafkaBroker;
import dev.showboard.servers.PostgresServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** PostgreSQL and Kafka for a service's tests: containers where a Docker engine answers, embedded where none does. */
public final class RealServers implements QuarkusTestResourceLifecycleManager {
    static final String TOKEN_KEY = "a key that only the tests ever use";
    static final String EPOCH = "test";

    private static final String DATABASE = "service";

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final String password = UUID.randomUUID().toString();

    @Override
    public Map<String, String> start() {
        Map<String, String> settings =
                new HashMap<>(DockerClientFactory.instance().isDockerAvailable() ? inContainers() : embedded());
        settings.put("showboard.db.name", DATABASE);
        settings.put("showboard.db.user", DATABASE);
        settings.put("showboard.db.password", password);
        settings.put("showboard.token-key", TOKEN_KEY);
        settings.put("showboard.epoch", EPOCH);
        settings.put("showboard.journal.dir", temporaryFolder().toString());
        return settings;
    }

    @Override
    public void stop() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private Map<String, String> embedded() {
        Path folder = temporaryFolder();
        int port = FreePorts.next();
        keep(PostgresServer.start(folder.resolve("postgres"), port, password))
                .createDatabase(DATABASE, DATABASE, password);
        KafkaBroker kafka = keep(KafkaBroker.start(folder.resolve("kafka"), FreePorts.next(), FreePorts.next()));
        kafka.createTopics(Topics.ALL);
        return addresses("127.0.0.1", port, kafka.bootstrapServers());
    }

    private Map<String, String> inContainers() {
        // The image that Compose and Kubernetes use. The Alpine one sorts text differently.
        PostgreSQLContainer postgres = keep(new PostgreSQLContainer("postgres:18"));
        // As in every installation, the service owns its database and is no superuser.
        String role = "create role %1$s login password '%2$s'; create database %1$s owner %1$s;";
        postgres.withCopyToContainer(
                Transferable.of(role.formatted(DATABASE, password)), "/docker-entrypoint-initdb.d/service.sql");
        KafkaContainer kafka = keep(new KafkaContainer("apache/kafka:4.1.2"));
        postgres.start();
        kafka.start();
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", kafka.getBootstrapServers()))) {
            admin.createTopics(Topics.ALL.stream()
                            .map(name -> new NewTopic(name, 1, (short) 1))
                            .toList())
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
        return addresses(postgres.getHost(), postgres.getFirstMappedPort(), kafka.getBootstrapServers());
    }

    private static Map<String, String> addresses(String host, int port, String kafka) {
        return Map.of(
                "showboard.db.host",
                host,
                "showboard.db.port",
                Integer.toString(port),
                "kafka.bootstrap.servers",
                kafka);
    }

    private Path temporaryFolder() {
        try {
            Path folder = Files.createTempDirectory("showboard-test");
            started.push(() -> PathUtils.deleteDirectory(folder));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private <T extends AutoCloseable> T keep(T server) {
        started.push(server);
        return server;
    }
}
