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
    /** It holds {@code launcher/*.jar} and each service's {@code quarkus-app}. */
    private static final Path BUILD =
            Path.of(System.getProperty("showboard.build", "")).toAbsolutePath();

    private static final String CLASS_PATH = BUILD.resolve("launcher/*").toString();

    private final DataFolder folder;
    private final Layout layout;
    private final Ports ports;
    private final SettingsFile settings;
    private final String publicUrl;
    private final String vitalsUrl;

    public Programs(DataFolder folder, SettingsFile settings, Ports ports, String publicUrl, String vitalsUrl) {
        this.settings = settings;
        this.publicUrl = publicUrl;
        this.vitalsUrl = vitalsUrl;
        this.folder = folder;
        this.layout = folder.layout();
        this.ports = ports;
    }

    public Program kafka(@Nullable OutsideAccess outside) {
        Path clock = BUILD.resolve("launcher/dev.showboard.showboard-kafka-clock.jar");
        List<String> arguments = List.of(
                "-cp",
                // Ahead of Kafka's own clock.
                clock + File.pathSeparator + CLASS_PATH,
                KafkaMain.class.getName(),
                String.valueOf(ports.of(Part.KAFKA)),
                String.valueOf(Ports.freeOtherThan(ports.of(Part.FRONT_DOOR))));
        var environment = Map.of(KafkaMain.OUTSIDE_ACCESS, outside == null ? "" : Json.write(outside));
        return new Jvm(layout, Part.KAFKA, 384, arguments, environment, null);
    }

    public Program frontDoor(Entrance entrance) {
        List<String> arguments = List.of(
                // Buffers come from blocks of 2 MB rather than 16.
                "-Dio.netty.allocator.maxOrder=8",
                "-cp",
                CLASS_PATH,
                FrontDoorMain.class.getName(),
                Json.write(entrance),
                Json.write(ports),
                layout.status().toString());
        var environment = Map.of(FrontDoorMain.TOKEN_KEY, folder.secrets().tokenKey());
        return new Jvm(layout, Part.FRONT_DOOR, 256, arguments, environment, null);
    }

    public Program service(Service service) {
        Path binary = BUILD.resolve(service.part() + "/" + service.part() + "-runner");
        if (Files.isExecutable(binary)) {
            return new Jvm(layout, service.part(), service.heapMegabytes(), List.of(), environmentOf(service), binary);
        }
        Path jar = BUILD.resolve(service.part() + "/quarkus-app/quarkus-run.jar");
        if (!Files.exists(jar)) {
            throw new LaunchException(jar + " is missing. Delete " + BUILD + " and run './showboard build'.");
        }
        List<String> arguments = List.of("-jar", jar.toString());
        return new Jvm(layout, service.part(), service.heapMegabytes(), arguments, environmentOf(service), null);
    }

    public DatabaseLogin loginOf(Service service) {
        return settings.login(service, folder.secrets(), ports.of(Part.POSTGRES));
    }

    private Map<String, String> environmentOf(Service service) {
        DatabaseLogin login = loginOf(service);
        Map<String, String> environment = new HashMap<>();
        environment.put("SHOWBOARD_LAUNCHER_VITALS_URL", vitalsUrl);
        environment.put("SHOWBOARD_PUBLIC_URL", publicUrl);
        environment.put("SHOWBOARD_INTERNAL_URL", "http://" + ports.addressOf(Part.FRONT_DOOR));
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

    public Program.Running startPostgres() throws IOException {
        Logs.prepare(layout, Part.POSTGRES);
        PostgresServer server = folder.startPostgres(layout.home(Part.POSTGRES), ports.of(Part.POSTGRES));
        try {
            // Only once, so that a database that goes missing is noticed and not replaced by an empty one.
            if (!folder.hasReached(Milestone.DATABASES_CREATED)) {
                folder.createDatabases(server);
                folder.reach(Milestone.DATABASES_CREATED);
            }
        } catch (RuntimeException e) {
            server.close();
            throw e;
        }
        return new Program.Running(server.process(), server::close);
    }
}
