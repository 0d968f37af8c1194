package dev.showboard.launcher.backup;

import dev.showboard.common.json.Json;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.folder.Secrets;
import dev.showboard.launcher.folder.SettingsFile;
import dev.showboard.launcher.parts.Release;
import dev.showboard.launcher.parts.Service;
import dev.showboard.launcher.vitals.Finding;
import dev.showboard.servers.PrivateFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes backups of an installation, running or not. */
public final class BackupWriter {
    // Each copy is taken before its owner, so none is ever ahead of it, and publishing again brings it up to date.
    private static final List<Service> ORDER =
            List.of(Service.SYNC, Service.TRIGGER, Service.BOARD, Service.SHOW_OBJECT);

    private final Layout layout;
    private final SettingsFile settings;
    private final Secrets secrets;
    private final int builtInPort;

    public BackupWriter(Layout layout, SettingsFile settings, Secrets secrets, int builtInPort) {
        this.layout = layout;
        this.settings = settings;
        this.secrets = secrets;
        this.builtInPort = builtInPort;
    }

    public Path write(String kind) {
        Optional<Finding> trouble = new BackupFolder(settings.backups(), layout, Drives.HERE).trouble();
        if (trouble.isPresent()) {
            throw new LaunchException(
                    trouble.get().problem() + " " + trouble.get().advice());
        }
        return writeTo(new Shelf(settings.backups()).placeFor(kind, Instant.now()));
    }

    /** A backup drive that is missing must not keep the venue from starting, so this one may go into the data folder. */
    public Path writeBeforeUpgrade() {
        try {
            return write("before-upgrade");
        } catch (LaunchException e) {
            if (settings.backups().equals(layout.backups())) {
                throw e;
            }
            System.err.println(e.getMessage());
            return writeTo(new Shelf(layout.backups()).placeFor("before-upgrade", Instant.now()));
        }
    }

    /** The file appears whole or not at all. */
    public Path writeTo(Path file) {
        if (Files.exists(file)) {
            throw new LaunchException(file + " exists already. Name a new file.");
        }
        try {
            if (Drives.HERE.isMissingUnder(file.toAbsolutePath(), layout.root())) {
                throw new LaunchException("No backup was written: " + file + " is on a drive that is not mounted.");
            }
            Files.createDirectories(file.toAbsolutePath().getParent());
            Path draft = PrivateFiles.createDraftOf(file);
            try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                fill(zip);
            }
            return PrivateFiles.putInPlace(draft, file);
        } catch (IOException | SQLException e) {
            var unused = PrivateFiles.draftOf(file).toFile().delete();
            throw new LaunchException(
                    "No backup was written to " + file + ": " + LaunchException.firstLine(e.toString()), e);
        }
    }

    private void fill(ZipOutputStream zip) throws IOException, SQLException {
        zip.setLevel(1);
        Map<String, Set<String>> migrations = new TreeMap<>();
        for (Service service : Service.ALL.stream()
                .sorted(Comparator.comparing(ORDER::indexOf))
                .toList()) {
            try (Connection connection =
                    settings.login(service, secrets, builtInPort).source().getConnection()) {
                if (Schemas.appliedIn(connection).isEmpty()) {
                    continue;
                }
                connection.setAutoCommit(false);
                TableCopier.run(connection, "set transaction isolation level repeatable read, read only");
                migrations.put(service.database(), Schemas.appliedIn(connection));
                for (String table : TableCopier.namesIn(connection)) {
                    zip.putNextEntry(new ZipEntry(Contents.entryOf(service, table)));
                    var rows = new BufferedOutputStream(zip, 1 << 16);
                    TableCopier.copyOut(connection, table, rows);
                    rows.flush();
                }
            }
        }
        zip.putNextEntry(new ZipEntry(Contents.ENTRY));
        zip.write(Json.write(
                        new Contents(Contents.FORMAT, Release.version(), Instant.now(), secrets.tokenKey(), migrations))
                .getBytes(StandardCharsets.UTF_8));
    }
}
