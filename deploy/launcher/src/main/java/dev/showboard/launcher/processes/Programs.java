package dev.showboard.launcher.processes;

import dev.showboard.common.json.Json;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.folder.Milestone;
import dev.showboard.launcher.folder.SettingsFile;
import dev.showboard.launcher.frontdoor.FrontDoorMain;
import dev.showboard.launcher.kafka.KafkaMain;
import dev.showboard.launcher.parts.DatabaseLogin;
import dev.showboard.launcher.parts.Entrance;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Ports;
import dev.showboard.launcher.parts.Service;
import dev.showboard.servers.OutsideAccess;
import dev.showboard.servers.PostgresServer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How each part is started. */
public final class Programs {
    private final Path build;
    private final DataFolder folder;
    private final Layout layout;
    private final Ports ports;
    private final SettingsFile settings;

    private final Map<String, String> urls;

    /** The build holds {@code launcher/*.jar} and each service's {@code quarkus-app}. */
    public Programs(
            Path build, DataFolder folder, SettingsFile settings, Ports ports, String publicUrl, String vitalsUrl) {
        this.settings = settings;
        this.urls = Map.of(
                "SHOWBOARD_LAUNCHER_VITALS_URL",
                vitalsUrl,
                "SHOWBOARD_PUBLIC_URL",
                publicUrl,
                "SHOWBOARD_INTERNAL_URL",
                "http://" + ports.addressOf(Part.FRONT_DOOR));
        this.build = build;
        this.folder = folder;
        this.layout = folder.layout();
        this.ports = ports;
    }

    public Program postgres() {
        return this::startPostgres;
    }

    public Program kafka(@Nullable OutsideAccess outside) {
        List<String> arguments = List.of(
                "-cp",
                // Ahead of Kafka's own clock.
                build.resolve("launcher/dev.showboard.showboard-kafka-clock.jar")
                        + File.pathSeparator
                        + launcherClassPath(),
                KafkaMain.class.getName(),
                String.valueOf(ports.of(Part.KAFKA)),
                String.valueOf(Ports.freeOtherThan(ports.of(Part.FRONT_DOOR))));
        return new Jvm(
                layout,
                Part.KAFKA,
                384,
                arguments,
                Map.of(KafkaMain.OUTSIDE_ACCESS, outside == null ? "" : Json.write(outside)),
                null);
    }

    public Program frontDoor(Entrance entrance) {
        List<String> arguments = List.of(
                // Buffers come from blocks of 2 MB rather than 16.
                "-Dio.netty.allocator.maxOrder=8",
                "-cp",
                launcherClassPath(),
                FrontDoorMain.class.getName(),
                Json.write(entrance),
                ports.toArgument(),
                layout.status().toString());
        return new Jvm(
                layout,
                Part.FRONT_DOOR,
                256,
                arguments,
                Map.of(FrontDoorMain.TOKEN_KEY, folder.secrets().tokenKey()),
                null);
    }

    public Program service(Service service) {
        Path binary = build.resolve(service.part() + "/" + service.part() + "-runner");
        if (Files.isExecutable(binary)) {
            return new Jvm(layout, service.part(), service.heapMegabytes(), List.of(), environmentOf(service), binary);
        }
        Path jar = build.resolve(service.part() + "/quarkus-app/quarkus-run.jar");
        if (!Files.exists(jar)) {
            throw new LaunchException(jar + " is missing. Delete " + build + " and run './showboard build'.");
        }
        return new Jvm(
                layout,
                service.part(),
                service.heapMegabytes(),
                List.of("-jar", jar.toString()),
                environmentOf(service),
                null);
    }

    public DatabaseLogin loginOf(Service service) {
        return settings.login(service, folder.secrets(), ports.of(Part.POSTGRES));
    }

    private Map<String, String> environmentOf(Service service) {
        DatabaseLogin login = loginOf(service);
        Map<String, String> environment = new HashMap<>(urls);
        environment.put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(ports.of(service.part())));
        environment.put("SHOWBOARD_DB_HOST", login.hostInUrl());
        environment.put("SHOWBOARD_DB_PORT", String.valueOf(login.port()));
        environment.put("SHOWBOARD_DB_NAME", login.name());
        environment.put("SHOWBOARD_DB_USER", login.user());
        environment.put("SHOWBOARD_DB_PASSWORD", login.password());
        environment.put("KAFKA_BOOTSTRAP_SERVERS", ports.addressOf(Part.KAFKA));
        // A fixed member takes its partitions back at once, without waiting for its old session to end.
        environment.put("KAFKA_GROUP_INSTANCE_ID", "standalone");
        settings.kafka()
                .forEach((name, value) ->
                        environment.put("KAFKA_" + name.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        environment.put("SHOWBOARD_TOKEN_KEY", folder.secrets().tokenKey());
        environment.put("SHOWBOARD_EPOCH", folder.epoch());
        environment.put("SHOWBOARD_LOG_JSON", System.getenv().getOrDefault("SHOWBOARD_LOG_JSON", "true"));
        // Quarkus would read pa$$word as pa$word.
        environment.replaceAll((name, value) -> value.replace("$", "\\$"));
        return environment;
    }

    private Program.Running startPostgres() throws IOException {
        var server = PostgresServer.start(
                layout.home(Part.POSTGRES),
                ports.of(Part.POSTGRES),
                folder.secrets().postgresPassword(),
                Logs.prepare(layout, Part.POSTGRES));
        try {
            createDatabasesOnce(server);
        } catch (RuntimeException e) {
            server.close();
            throw e;
        }
        return new Program.Running(server.process(), server::close);
    }

    /** Only once, so that a database that goes missing is noticed and not replaced by an empty one. */
    private void createDatabasesOnce(PostgresServer server) {
        if (folder.hasReached(Milestone.DATABASES_CREATED)) {
            return;
        }
        for (Service service : Service.ALL) {
            String name = service.database();
            server.createDatabase(name, name, folder.secrets().passwordOf(name));
        }
        folder.reach(Milestone.DATABASES_CREATED);
    }

    private String launcherClassPath() {
        return build.resolve("launcher/*").toString();
    }
}
