package dev.showboard.launcher.backup;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.json.Json;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.DatabaseLogin;
import dev.showboard.launcher.parts.Service;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A backup that has been checked from end to end, and that this release can restore. */
final class BackupFile implements AutoCloseable {
    private final ZipFile zip;
    private final Contents contents;

    private BackupFile(Path file, ZipFile zip) throws IOException {
        this.zip = zip;
        verify(zip);
        JsonNode described = Json.MAPPER.readTree(open(Contents.ENTRY));
        if (!described.isObject()) {
            throw new IOException(Contents.ENTRY + " describes nothing");
        }
        LaunchException newer = new LaunchException(file + " comes from a newer Showboard ("
                + described.path("release").asText() + "). Upgrade, then restore it.");
        if (described.path("format").asInt() > Contents.FORMAT) {
            throw newer;
        }
        this.contents = Json.MAPPER.treeToValue(described, Contents.class);
        if (Service.ALL.stream()
                .anyMatch(service -> Schemas.standingOf(service, migrationsOf(service)) == Schemas.Standing.NEWER)) {
            throw newer;
        }
    }

    static BackupFile read(Path file) {
        try {
            return new BackupFile(file, new ZipFile(file.toFile()));
        } catch (IOException e) {
            String reason = LaunchException.firstLine(e.toString());
            throw new LaunchException(
                    file + " is not a whole Showboard backup (" + reason + "). Nothing was changed.", e);
        }
    }

    /** Quick: it reads only the list of entries, which is written last. */
    static boolean opens(Path file) {
        try (var zip = new ZipFile(file.toFile())) {
            return zip.getEntry(Contents.ENTRY) != null;
        } catch (IOException damaged) {
            return false;
        }
    }

    static boolean isWhole(Path file) {
        try (var zip = new ZipFile(file.toFile())) {
            verify(zip);
            return zip.getEntry(Contents.ENTRY) != null;
        } catch (IOException damaged) {
            return false;
        }
    }

    Contents contents() {
        return contents;
    }

    /** Into an empty database, as it then was. Its service migrates it at the next start. */
    void load(Service service, DatabaseLogin login, String epoch, Set<UUID> revokedSince)
            throws IOException, SQLException {
        if (migrationsOf(service).isEmpty()) {
            return;
        }
        Schemas.build(service, login, migrationsOf(service));
        try (Connection connection = login.source().getConnection()) {
            connection.setAutoCommit(false);
            TableCopier.copyIn(connection, table -> open(Contents.entryOf(service, table)));
            moveToEpoch(connection, epoch, revokedSince);
            connection.commit();
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static void verify(ZipFile zip) throws IOException {
        for (ZipEntry entry : zip.stream().toList()) {
            try (var bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                bytes.transferTo(OutputStream.nullOutputStream());
                if (bytes.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException(entry.getName() + " is damaged");
                }
            }
        }
    }

    private static void moveToEpoch(Connection connection, String epoch, Set<UUID> revokedSince) throws SQLException {
        // Published again in the new epoch, these take the tiles of deleted objects off their boards.
        TableCopier.run(
                connection,
                "update past_deletions set payload = regexp_replace(payload, '\"epoch\":\"[^\"]*\"', '\"epoch\":\""
                        + epoch + "\"')");
        List<String> tables = TableCopier.namesIn(connection);
        for (UUID id : tables.contains("revoked_devices") ? revokedSince : Set.<UUID>of()) {
            TableCopier.run(connection, "insert into revoked_devices values ('" + id + "') on conflict do nothing");
        }
        // The history's numbering goes on from its newest row, and no tap from before a restore is still owed.
        if (tables.contains("webhooks")) {
            TableCopier.run(
                    connection, "update webhooks set settled = (select coalesce(max(sequence), 0) from history)");
        }
        if (tables.contains("devices")) {
            TableCopier.run(connection, "delete from devices where id in (select id from revoked_devices)");
        }
    }

    private Set<String> migrationsOf(Service service) {
        return contents.migrations().getOrDefault(service.database(), Set.of());
    }

    private InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException(name + " is missing");
        }
        return zip.getInputStream(entry);
    }
}
