package dev.showboard.launcher.backup;

import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.launcher.folder.Secrets;
import dev.showboard.launcher.folder.SettingsFile;
import dev.showboard.launcher.parts.DatabaseLogin;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Service;
import dev.showboard.servers.FreePorts;
import dev.showboard.servers.ServerException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * The devices of a store that a restore is about to replace. Going back in time takes no token away, so it must hide
 * none, and let no revoked one back in.
 *
 * @param claims what each device's token says, as JSON
 */
record KnownDevices(Map<UUID, String> claims, Set<UUID> revoked) {
    private static final KnownDevices NONE = new KnownDevices(Map.of(), Set.of());

    /**
     * Starts the built-in store for a moment. None if there is no such store, if it cannot be read, or if the backup has
     * another key, under which none of these tokens would work.
     */
    static KnownDevices before(DataFolder folder, SettingsFile settings, String restoredKey) {
        Path home = folder.layout().home(Part.POSTGRES);
        Secrets secrets = folder.secrets();
        if (!settings.ownsPostgres()
                || !Files.exists(home.resolve("data"))
                || !secrets.tokenKey().equals(restoredKey)) {
            return NONE;
        }
        int port = FreePorts.next();
        try (var unused = folder.startPostgres(home, port)) {
            return readFrom(settings.login(Service.SYNC, secrets, port));
        } catch (ServerException | SQLException damaged) {
            System.out.println(
                    "The old store cannot be read, so a device added since the backup is listed only once it is used.");
            return NONE;
        }
    }

    private static KnownDevices readFrom(DatabaseLogin login) throws SQLException {
        var known = new KnownDevices(new HashMap<>(), new HashSet<>());
        try (Connection connection = login.source().getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(
                        "select id, claims from devices union all select id, null from revoked_devices")) {
            while (rows.next()) {
                UUID id = rows.getObject(1, UUID.class);
                String claims = rows.getString(2);
                if (claims == null) {
                    known.revoked().add(id);
                } else {
                    known.claims().put(id, claims);
                }
            }
        }
        return known;
    }

    /** Lists those that sync-service's restored database lacks, unless it has them as revoked. */
    void addTo(DatabaseLogin login) throws SQLException {
        if (claims.isEmpty()) {
            return;
        }
        String sql =
                "insert into devices (id, claims) select ?, ? where ? not in (select id from revoked_devices) on conflict do nothing";
        try (Connection connection = login.source().getConnection();
                PreparedStatement insert = connection.prepareStatement(sql)) {
            for (Map.Entry<UUID, String> device : claims.entrySet()) {
                insert.setObject(1, device.getKey());
                insert.setString(2, device.getValue());
                insert.setObject(3, device.getKey());
                insert.addBatch();
            }
            insert.executeBatch();
        }
    }
}
