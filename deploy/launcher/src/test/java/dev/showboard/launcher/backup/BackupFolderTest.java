package dev.showboard.launcher.backup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.json.Json;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.vitals.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupFolderTest {
    private static final String NOT_MOUNTED = "on a drive that is not mounted";
    private static final String MISSING = "is missing";

    private Path machine;
    private Layout layout;

    @BeforeEach
    void makeMachine(@TempDir Path dir) throws IOException {
        machine = dir.toRealPath();
        layout = new Layout(folder("data"));
    }

    @Test
    void anOrdinaryFolderIsUsedOrMade() throws IOException {
        folder("srv/empty");
        for (String path : List.of("data/backups", "data/a/b/c", "srv/empty", "srv/new")) {
            assertThat(troubleAt(path)).as(path).isEmpty();
        }
    }

    @Test
    void whereOnlyDrivesBelongEvenAFolderThatIsThereNeedsOne() throws IOException {
        folder("mnt/usb/backups");
        folder("office nas/backups");
        Files.writeString(machine.resolve("fstab"), "# none\nnas:/x " + machine + "/office\\040nas nfs nofail 0 0\n");
        assertThat(troubleAt("mnt/usb/backups")).contains(NOT_MOUNTED);
        assertThat(troubleAt("office nas/backups")).contains(NOT_MOUNTED);
    }

    @Test
    void anEmptyMountPointOrNoneIsNotWrittenInto() throws IOException {
        folder("usb");
        assertThat(troubleAt("usb/backups")).contains(MISSING);
        assertThat(troubleAt("stick/backups")).contains(MISSING);
        Files.createSymbolicLink(layout.backups(), machine.resolve("stick/backups"));
        assertThat(troubleAt("data/backups")).contains(NOT_MOUNTED);
    }

    @Test
    void aFolderThatHasVanishedIsNotMadeAgain() throws IOException {
        Path stick = folder("stick");
        assertThat(troubleAt("stick")).isEmpty();
        Files.delete(stick);
        assertThat(troubleAt("stick")).contains(MISSING);
    }

    @Test
    void aMountPointThatOnceHadADriveNeedsOne() throws IOException {
        String usb = folder("usb").toString();
        Files.writeString(layout.backupDrive(), Json.write(new BackupFolder.Sighting(usb, usb)));
        assertThat(troubleAt("usb")).contains(NOT_MOUNTED);
    }

    @Test
    void aFileInTheWayIsNamed() throws IOException {
        Files.createFile(machine.resolve("file"));
        assertThat(troubleAt("file")).contains("a file is in the way");
        assertThat(troubleAt("file/backups")).contains("a file is in the way");
    }

    private Path folder(String path) throws IOException {
        return Files.createDirectories(machine.resolve(path));
    }

    private String troubleAt(String path) {
        var drives = new Drives(List.of(machine.resolve("mnt")), machine.resolve("fstab"));
        return new BackupFolder(machine.resolve(path), layout, drives)
                .trouble()
                .map(Finding::problem)
                .orElse("");
    }
}
