package dev.showboard.launcher.folder;

import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.DatabaseLogin;
import dev.showboard.launcher.parts.Ports;
import dev.showboard.launcher.parts.Service;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;

/** What an integrator may set in the data folder's {@code settings.properties}. The file is optional. */
public final class SettingsFile {
    private static final Set<String> KNOWN = Set.of(
            "postgres.host",
            "postgres.port",
            "postgres.user",
            "postgres.password",
            "postgres.prefix",
            "backup.folder",
            "backup.keep-days");
    private static final String KAFKA = "kafka.";

    private final Layout layout;
    private final Properties values = new Properties();

    private SettingsFile(Layout layout) {
        this.layout = layout;
    }

    public static SettingsFile of(Layout layout) {
        SettingsFile settings = new SettingsFile(layout);
        try {
            // Notepad starts a file with a byte-order mark.
            settings.values.load(
                    new StringReader(Files.readString(layout.settings()).replaceFirst("^\ufeff", "")));
        } catch (NoSuchFileException none) {
            return settings;
        } catch (CharacterCodingException e) {
            throw new LaunchException("Cannot read " + layout.settings() + ". Save it as UTF-8.", e);
        } catch (IOException | IllegalArgumentException e) {
            throw new LaunchException("Cannot read " + layout.settings() + " (" + e + ").", e);
        }
        settings.check();
        return settings;
    }

    public boolean ownsPostgres() {
        return text("postgres.host").isEmpty();
    }

    public boolean ownsKafka() {
        return text("kafka.bootstrap.servers").isEmpty();
    }

    /** A service's database: on the venue's server, or else on the built-in one at that port. */
    public DatabaseLogin login(Service service, Secrets secrets, int builtInPort) {
        String name = service.database();
        if (ownsPostgres()) {
            return new DatabaseLogin(Ports.LOOPBACK, builtInPort, name, name, secrets.passwordOf(name));
        }
        return new DatabaseLogin(
                required("postgres.host"),
                number("postgres.port", 5432, 65_535),
                text("postgres.prefix").orElse("showboard_") + name,
                required("postgres.user"),
                required("postgres.password"));
    }

    /** The Kafka client's own settings, without their prefix. */
    public Map<String, String> kafka() {
        return values.stringPropertyNames().stream()
                .filter(name -> name.startsWith(KAFKA))
                .collect(Collectors.toMap(
                        name -> name.substring(KAFKA.length()),
                        name -> values.getProperty(name).strip()));
    }

    public Path backups() {
        return text("backup.folder").map(layout.root()::resolve).orElse(layout.backups());
    }

    public Duration keepBackups() {
        return Duration.ofDays(number("backup.keep-days", 14, 3_650));
    }

    private void check() {
        for (String name : values.stringPropertyNames()) {
            if (!KNOWN.contains(name) && !name.startsWith(KAFKA)) {
                throw mistake(name + " is not a setting");
            }
            // Going on with the built-in server would look like an empty installation.
            if (name.startsWith("postgres.") && ownsPostgres()) {
                throw mistake(name + " needs postgres.host");
            }
            if (name.startsWith(KAFKA) && ownsKafka()) {
                throw mistake(name + " needs kafka.bootstrap.servers");
            }
        }
        keepBackups();
        try {
            backups();
        } catch (InvalidPathException e) {
            throw mistake("backup.folder is no path on this machine (" + e.getReason() + ")");
        }
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(values.getProperty(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    private String required(String name) {
        return text(name).orElseThrow(() -> mistake(name + " is missing"));
    }

    private int number(String name, int usual, int most) {
        String text = text(name).orElse(Integer.toString(usual));
        if (!text.matches("[1-9][0-9]{0,5}") || Integer.parseInt(text) > most) {
            throw mistake(name + " must be from 1 to " + most);
        }
        return Integer.parseInt(text);
    }

    private LaunchException mistake(String what) {
        return new LaunchException("In " + layout.settings() + ", " + what + ".");
    }
}
