package dev.showboard.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.launcher.errors.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{'format':0,'taken':NOW,'tokenKey':KEY,'migrations':{}}",
                "{'format':1,'taken':NOW,'tokenKey':'short','migrations':{}}",
                "{'format':1,'taken':NOW,'tokenKey':KEY,'migrations':{'sync':null}}",
                "{'format':1,'taken':NOW,'tokenKey':KEY,'migrations':{'sync':[null]}}"
            })
    void aDescriptionThatCannotBeUsedIsRefusedBeforeAnythingChanges(String description) throws IOException {
        String json = description
                .replace("NOW", "'2026-12-21T10:00:00Z'")
                .replace("KEY", "'" + "k".repeat(32) + "'")
                .replace('\'', '"');

        assertRefused(BackupFuzzTest.zipped(json.getBytes(UTF_8)));
    }

    private void assertRefused(byte[] zip) throws IOException {
        Path file = Files.write(folder.resolve("backup.zip"), zip);
        assertThatThrownBy(() -> BackupFile.read(file))
                .isInstanceOf(LaunchException.class)
                .hasMessageContaining("is not a whole Showboard backup");
    }
}
