package dev.showboard.launcher.status;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.launcher.api.Api;
import dev.showboard.launcher.folder.DataOption;
import dev.showboard.launcher.parts.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** {@code showboard status}. It ends with 0 when every part is ready, whatever else it finds. */
@Command(name = "status", description = "Reports each part of a running Showboard, and what is wrong.")
public final class StatusCommand implements Callable<Integer> {
    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        JsonNode status = data.requireRunning();
        Set<Part> notReady = new Api(status.path("innerUrl").asText(), "").partsNotReady();
        System.out.println("Showboard " + status.path("version").asText() + " at "
                + status.path("browserUrls").path(0).asText());
        for (Part part : Part.values()) {
            JsonNode process = status.path("processes").path(part.toString());
            String state;
            if (process.isMissingNode()) {
                state = "the venue's own";
            } else if (!process.path("running").asBoolean()) {
                state = "stopped; see " + data.existing().log(part);
            } else {
                state = (notReady.contains(part) ? "not ready" : "ready") + ", pid "
                        + process.path("pid").asLong();
            }
            System.out.printf(Locale.ROOT, "  %-20s %s%n", part, state);
        }
        String token = Files.readString(data.existing().adminToken()).strip();
        StatusFindings.of(status, token).forEach(System.out::println);
        return notReady.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }
}
