package dev.showboard.launcher.backup;

import dev.showboard.common.json.Ids;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.launcher.folder.DataOption;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.folder.SettingsFile;
import dev.showboard.launcher.parts.DatabaseLogin;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Service;
import dev.showboard.launcher.processes.Orphans;
import dev.showboard.servers.FreePorts;
import dev.showboard.servers.PostgresServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.flywaydb.core.api.FlywayException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code showboard restore}. The built-in store is made afresh beside the old one, which is then set aside, not deleted. */
@Command(name = "restore", description = "Restores a backup. Showboard must be stopped.")
public final class RestoreCommand implements Callable<Integer> {
    @Mixin
    DataOption data = new DataOption();

    @Parameters(paramLabel = "FILE", description = "The backup.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        try (BackupFile backup = BackupFile.read(file);
                DataFolder folder = DataFolder.openToRestore(data.path)) {
            Orphans.stop(folder.layout());
            SettingsFile settings = SettingsFile.of(folder.layout());
            String epoch = DataFolder.newEpoch();
            if (settings.ownsPostgres()) {
                restoreBuiltIn(backup, folder, settings, epoch);
            } else {
                requireEmpty(folder, settings);
                load(backup, folder, settings, 0, epoch);
                folder.restored(epoch, backup.contents().tokenKey());
            }
            System.out.println("Restored the backup of "
                    + backup.contents().taken().truncatedTo(ChronoUnit.SECONDS) + ". Start Showboard to use it.");
            return ExitCode.OK;
        } catch (IOException | SQLException | FlywayException e) {
            throw new LaunchException("The backup was not restored: " + LaunchException.firstLine(e.toString()), e);
        }
    }

    private static void restoreBuiltIn(BackupFile backup, DataFolder folder, SettingsFile settings, String epoch)
            throws IOException, SQLException {
        Layout layout = folder.layout();
        Path home = layout.home(Part.POSTGRES);
        Path draft = Files.createTempDirectory(layout.temporary(), "restore");
        int port = FreePorts.next();
        try (PostgresServer server = folder.startPostgres(draft, port)) {
            folder.createDatabases(server);
            load(backup, folder, settings, port, epoch);
        }
        Path aside = layout.root().resolve("postgres-before-restore-" + epoch);
        boolean hadStore = Files.exists(home.resolve("data"));
        // From here until the new store is in place, a start refuses the folder as damaged.
        Files.move(home, aside);
        folder.restored(epoch, backup.contents().tokenKey());
        Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
        if (hadStore) {
            System.out.println("The store that was there is now " + aside + ". Delete it once you are content.");
        } else {
            PathUtils.deleteDirectory(aside);
        }
    }

    private static void requireEmpty(DataFolder folder, SettingsFile settings) {
        for (Service service : Service.ALL) {
            DatabaseLogin login = settings.login(service, folder.secrets(), 0);
            if (Schemas.standingOf(service, login) != Schemas.Standing.EMPTY) {
                throw new LaunchException(
                        "A restore needs empty databases, and " + login + " is not. Nothing was changed.");
            }
        }
    }

    private static void load(BackupFile backup, DataFolder folder, SettingsFile settings, int port, String epoch)
            throws IOException, SQLException {
        var known = KnownDevices.before(folder, settings, backup.contents().tokenKey());
        Set<UUID> revoked = new HashSet<>(known.revoked());
        // Going back in time must not let a stolen tablet back in. trigger-service's copy is readable whatever became
        // of the store.
        Path snapshot = folder.layout().home(Part.TRIGGER_SERVICE).resolve("journal/revoked.snapshot");
        if (Files.exists(snapshot)) {
            Files.readAllLines(snapshot, StandardCharsets.ISO_8859_1).stream()
                    .filter(Ids::isId)
                    .forEach(id -> revoked.add(UUID.fromString(id)));
        }
        for (Service service : Service.ALL) {
            backup.load(service, settings.login(service, folder.secrets(), port), epoch, revoked);
        }
        known.addTo(settings.login(Service.SYNC, folder.secrets(), port));
    }
}
