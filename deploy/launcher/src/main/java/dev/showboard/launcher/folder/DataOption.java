package dev.showboard.launcher.folder;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.json.Json;
import dev.showboard.launcher.errors.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The data folder of a command other than {@code up}, which it reads without taking it. */
public final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "Where everything is kept (default: ./data).")
    public Path path = Path.of("data");

    public Layout existing() {
        try {
            Layout layout = new Layout(path.toRealPath());
            if (Files.isReadable(layout.secrets())) {
                return layout;
            }
        } catch (IOException absent) {
            // Said below.
        }
        throw new LaunchException(
                path
                        + " is no Showboard data folder that this user may read. Check --data, and run this as the folder's owner.");
    }

    public Secrets secrets() throws IOException {
        return Json.read(Files.readString(existing().secrets()), Secrets.class);
    }

    /** Empty unless Showboard is running. A killed launcher leaves the file behind, so its processes are looked for too. */
    public Optional<JsonNode> status() throws IOException {
        try {
            // A copy of the folder has the same status.json, and often a name that differs only at one end.
            String inside = existing().root() + "/";
            JsonNode status = Json.read(Files.readString(existing().status()), JsonNode.class);
            boolean alive = status.path("processes")
                    .valueStream()
                    .anyMatch(process -> ProcessHandle.of(process.path("pid").asLong())
                            .flatMap(handle -> handle.info().commandLine())
                            .filter(line -> line.contains("=" + inside) || line.contains(" -D " + inside))
                            .isPresent());
            return alive ? Optional.of(status) : Optional.empty();
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }

    public JsonNode requireRunning() throws IOException {
        return status().orElseThrow(
                        () -> new LaunchException("Showboard is not running on " + path + ", or is still starting."));
    }
}
