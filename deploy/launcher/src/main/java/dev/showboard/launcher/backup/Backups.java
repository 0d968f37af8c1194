package dev.showboard.launcher.backup;

import dev.showboard.common.json.Json;
import dev.showboard.launcher.LaunchException;
import dev.showboard.launcher.Release;
import dev.showboard.launcher.folder.Secrets;
import dev.showboard.launcher.folder.Settings;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Service;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes backups of an installation, running or not, and removes the automatic ones when their time is up. */
public final class Backups {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    // Each copy is taken before its owner, so none is ever ahead of it, and publishing again brings it up to date.
    private static final List<Part> ORDER =
            List.of(Part.SYNC_SERVICE, Part.TRIGGER_SERVICE, Part.BOARD_SERVICE, Part.SHOW_OBJECT_SERVICE);

    private final Settings settings;
    private final Secrets secrets;
    private final int builtInPort;

    public Backups(Settings settings, Secrets secrets, int builtInPort) {
        this.settings = settings;
        this.secrets = secrets;
        this.builtInPort = builtInPort;
    }

    public Path write(String kind) {
        return writeTo(settings.backups().resolve(kind + "-" + STAMP.format(Instant.now()) + ".zip"));
    }

    /** The file appears whole or not at all. */
    public Path writeTo(Path file) {
        if (Files.exists(file)) {
            throw new LaunchException(file + " exists already. Name a new file.");
        }
        Path draft = file.resolveSibling(file.getFileName() + ".draft");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.deleteIfExists(draft);
            Files.createFile(draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                fill(zip);
            }
            try (FileChannel written = FileChannel.open(draft)) {
                written.force(true);
            }
            return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | SQLException e) {
            var unused = draft.toFile().delete();
            throw new LaunchException(
                    "No backup was written to " + file + ": " + LaunchException.firstLine(e.toString()), e);
        }
    }

    /** Writes today's backup if there is none. Old ones go only after that, so a failing backup costs none of them. */
    public void keepDaily() throws IOException {
        Instant now = Instant.now();
        if (automatic("daily").stream().anyMatch(file -> takenAt(file).isAfter(now.minus(Duration.ofDays(1))))) {
            return;
        }
        write("daily");
        for (Path file : automatic("(daily|before-upgrade)")) {
            if (takenAt(file).isBefore(now.minus(settings.keepBackups()))) {
                Files.delete(file);
            }
        }
    }

    private void fill(ZipOutputStream zip) throws IOException, SQLException {
        zip.setLevel(1);
        Map<String, Set<String>> migrations = new TreeMap<>();
        for (Service service : Service.ALL.stream()
                .sorted(Comparator.comparing(service -> ORDER.indexOf(service.part())))
                .toList()) {
            try (Connection connection =
                    settings.login(service, secrets, builtInPort).source().getConnection()) {
                if (Schemas.appliedIn(connection).isEmpty()) {
                    continue;
                }
                connection.setAutoCommit(false);
                Tables.run(connection, "set transaction isolation level repeatable read, read only");
                migrations.put(service.database(), Schemas.appliedIn(connection));
                for (String table : Tables.namesIn(connection)) {
                    zip.putNextEntry(new ZipEntry(Contents.entryOf(service, table)));
                    var rows = new BufferedOutputStream(zip, 1 << 16);
                    Tables.copyOut(connection, table, rows);
                    rows.flush();
                }
            }
        }
        zip.putNextEntry(new ZipEntry(Contents.ENTRY));
        zip.write(Json.write(
                        new Contents(Contents.FORMAT, Release.version(), Instant.now(), secrets.tokenKey(), migrations))
                .getBytes(StandardCharsets.UTF_8));
    }

    private List<Path> automatic(String kind) throws IOException {
        if (!Files.isDirectory(settings.backups())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(settings.backups())) {
            return files.filter(file -> file.getFileName().toString().matches(kind + "-\\d{8}-\\d{6}Z\\.zip"))
                    .toList();
        }
    }

    private static Instant takenAt(Path file) {
        return STAMP.parse(
                file.getFileName().toString().replaceAll("^.*-(\\d{8}-\\d{6}Z)\\.zip$", "$1"), Instant::from);
    }
}
