package dev.showboard.launcher.backup;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.launcher.folder.DataOption;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.folder.SettingsFile;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.processes.Orphans;
import dev.showboard.servers.FreePorts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code showboard backup}. */
@Command(name = "backup", description = "Writes a backup, whether Showboard is running or not.")
public final class BackupCommand implements Callable<Integer> {
    @Mixin
    DataOption data = new DataOption();

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Where to write it (default: the data folder's backups).")
    @Nullable
    Path file;

    @Override
    public Integer call() throws IOException {
        Layout layout = data.existing();
        SettingsFile settings = SettingsFile.of(layout);
        Optional<JsonNode> running = data.status();
        if (running.isPresent() || !settings.ownsPostgres()) {
            int port = running.isPresent() ? running.get().path("postgresPort").asInt() : 0;
            write(new BackupWriter(layout, settings, data.secrets(), port));
            return ExitCode.OK;
        }
        int port = FreePorts.next();
        try (DataFolder folder = DataFolder.open(layout.root())) {
            Orphans.stop(layout);
            try (var unused = folder.startPostgres(layout.home(Part.POSTGRES), port)) {
                write(new BackupWriter(layout, settings, folder.secrets(), port));
            }
        }
        return ExitCode.OK;
    }

    private void write(BackupWriter backups) {
        System.out.println("Wrote " + (file == null ? backups.write("manual") : backups.writeTo(file)));
    }
}
