package dev.showboard.trigger.shows.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotFileTest {
    private LocalFolder folder;
    private SnapshotFile file;

    @BeforeEach
    void write(@TempDir Path root) throws IOException {
        folder = new LocalFolder(root);
        file = new SnapshotFile(folder, "numbers", "first");
        file.replace(Stream.of("1", "2"));
    }

    @AfterEach
    void close() throws IOException {
        folder.close();
    }

    @Test
    void appendedLinesAreReadBack() {
        assertThat(file.append(List.of("3"))).isTrue();
        assertThat(file.read(Integer::valueOf)).contains(List.of(1, 2, 3));
    }

    @Test
    void aLineCutShortIsLeftOutAndNothingIsAppendedToIt() throws IOException {
        Files.writeString(folder.resolve("numbers"), "3", StandardOpenOption.APPEND);

        assertThat(file.read(Integer::valueOf)).contains(List.of(1, 2));
        assertThat(file.append(List.of("4"))).isFalse();
    }

    @Test
    void aDamagedFileOrOneOfAnotherEpochGivesNothing() {
        assertThat(new SnapshotFile(folder, "numbers", "second").read(Integer::valueOf))
                .isEmpty();

        file.append(List.of("damage", "3"));
        assertThat(file.read(Integer::valueOf)).isEmpty();
    }
}
