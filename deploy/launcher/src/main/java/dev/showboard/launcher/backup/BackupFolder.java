package dev.showboard.launcher.backup;

import dev.showboard.common.json.Json;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.vitals.Finding;
import dev.showboard.servers.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether backups can go where the settings say, and would not land on this disk for want of a drive. */
record BackupFolder(Path path, Layout layout, Drives drives) {

    /** Where the folder was last found. */
    record Sighting(String folder, String mount) {}

    /** Empty when a backup may be written there. It may wait for a drive. */
    Optional<Finding> trouble() {
        try {
            if (lacksItsDrive()) {
                return Optional.of(Finding.fault(
                        "No backups are made: " + path + " is on a drive that is not mounted.",
                        "Mount the drive. If the folder has moved, change backup.folder in the settings."));
            }
            if (!Files.exists(path) && !mayBeMade()) {
                return Optional.of(Finding.fault(
                        "No backups are made: " + path + " is missing, so its drive may not be mounted.",
                        "Mount the drive, or create the folder if it belongs on this disk."));
            }
            Path there = Drives.nearestExisting(path);
            if (!Files.isDirectory(there) || !Files.isWritable(there)) {
                return Optional.of(
                        unwritable(Files.isDirectory(there) ? "read-only for Showboard" : "a file is in the way"));
            }
        } catch (IOException e) {
            return Optional.of(unwritable(e.toString()));
        }
        remember();
        return Optional.empty();
    }

    private Finding unwritable(String reason) {
        return Finding.fault(
                "No backups are made: " + path + " cannot be written (" + reason + ").",
                "Check the drive, and that Showboard's user may write there. Under systemd, add the folder to ReadWritePaths.");
    }

    private boolean lacksItsDrive() throws IOException {
        if (drives.isMissingUnder(path, layout.root())) {
            return true;
        }
        // Backups that move with the data folder are wherever that is.
        Optional<Path> earlier = isInData() ? Optional.empty() : lastSighting().map(seen -> Path.of(seen.mount()));
        return earlier.isPresent()
                && !Drives.mountOf(Drives.nearestExisting(path)).startsWith(earlier.get());
    }

    /** An empty or absent parent is what a mount point leaves, and so is a folder that has vanished. */
    private boolean mayBeMade() throws IOException {
        Path there = Drives.nearestExisting(path);
        if (isInData()
                || !Files.isDirectory(there)
                || (there.getParent() != null
                        && Drives.mountOf(there).equals(there.toRealPath())
                        && !layout.root().startsWith(there.toRealPath()))) {
            return true;
        }
        try (Stream<Path> neighbours = Files.list(there)) {
            return there.equals(path.getParent())
                    && neighbours.findAny().isPresent()
                    && lastSighting().isEmpty();
        }
    }

    private boolean isInData() throws IOException {
        return path.normalize().startsWith(layout.root())
                && Drives.nearestExisting(path).toRealPath().startsWith(layout.root());
    }

    private Optional<Sighting> lastSighting() {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(Files.readAllBytes(layout.backupDrive()), Sighting.class))
                    .filter(seen -> path.toString().equals(seen.folder()) && seen.mount() != null);
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    private void remember() {
        try {
            if (Files.exists(path) && !isInData()) {
                Path mount = Drives.mountOf(path);
                // The data's own file system is never the one that is missing, and may be another after a move.
                var now = new Sighting(
                        path.toString(), mount.equals(Drives.mountOf(layout.root())) ? "/" : mount.toString());
                if (!lastSighting().equals(Optional.of(now))) {
                    PrivateFiles.replace(layout.backupDrive(), Json.write(now));
                }
            }
        } catch (IOException fullDisk) {
            // No reason to make no backup on another. The next look tries again.
        }
    }
}
