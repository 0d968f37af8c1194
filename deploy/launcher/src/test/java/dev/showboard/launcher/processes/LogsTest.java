package dev.showboard.launcher.processes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.parts.Part;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogsTest {
    @Test
    void aLogThatIsHeldOpenIsSetAsideAndThreeOldOnesAreKept(@TempDir Path dir) throws IOException {
        Layout layout = new Layout(dir);
        Path log = Logs.prepare(layout, Part.KAFKA);
        try (var process = new FileOutputStream(log.toFile(), true)) {
            for (int round = 1; round <= 5; round++) {
                process.write(new byte[(10 << 20) + round]);
                Logs.rotate(layout);
            }
            process.write('x');
            Logs.rotate(layout);
        }
        assertThat(log).hasContent("x");
        assertThat(layout.logs().toFile().list())
                .containsExactlyInAnyOrder("kafka.log", "kafka.log.1", "kafka.log.2", "kafka.log.3");
        assertThat(layout.logs().resolve("kafka.log.3")).hasSize((10 << 20) + 3);
    }
}
