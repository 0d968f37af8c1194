package dev.showboard.launcher.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MendingTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"rwxr-xr-x", "rwxrwxrwx", "r-xr-xr-x"})
    void aCopyWithoutModesIsMadePrivateAndWritable(String mode) throws IOException {
        DataFolder.open(dir).close();
        for (String name : List.of("admin-token", "backups/daily.zip", "trigger-service/journal/taps/1.log")) {
            create(name);
        }
        Files.writeString(dir.resolve("settings.properties"), "backup.keep-days=7");
        for (Path path : everything()) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
        }

        DataFolder.open(dir).close();

        for (Path path : everything()) {
            assertThat(modeOf(path)).as(path.toString()).isEqualTo(Files.isDirectory(path) ? "rwx------" : "rw-------");
        }
    }

    @Test
    void whatOtherSystemsLeaveInKafkasLogIsRemoved() throws IOException {
        DataFolder.open(dir).close();
        Path segment = create("kafka/log/cues-0/00000000000000000000.log");
        create("kafka/log/cues-0/._00000000000000000000.log");
        create("kafka/log/@eaDir/meta.properties@SynoEAStream");

        DataFolder.open(dir).close();

        assertThat(everything())
                .filteredOn(path -> path.startsWith(dir.resolve("kafka")) && Files.isRegularFile(path))
                .containsExactly(segment);
    }

    @Test
    void whatIsNotShowboardsIsLeftAlone() throws IOException {
        DataFolder.open(dir).close();
        Path theirs = create("photos/rig.jpg");
        Files.createSymbolicLink(dir.resolve("logs/photos"), theirs.getParent());
        List<Path> shared = List.of(dir, theirs.getParent(), theirs);
        for (Path path : shared) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
        }

        DataFolder.open(dir).close();

        for (Path path : shared) {
            assertThat(modeOf(path)).isEqualTo("rwxr-xr-x");
        }
    }

    @Test
    void settingsInAnotherEncodingAreNamed() throws IOException {
        Files.write(dir.resolve("settings.properties"), new byte[] {'#', (byte) 0xfc});
        assertThatThrownBy(() -> SettingsFile.of(new Layout(dir))).hasMessageContaining("Save it as UTF-8");
    }

    private Path create(String name) throws IOException {
        Files.createDirectories(dir.resolve(name).getParent());
        return Files.writeString(dir.resolve(name), "content");
    }

    private List<Path> everything() throws IOException {
        try (Stream<Path> all = Files.walk(dir)) {
            return all.toList();
        }
    }

    private static String modeOf(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
