package dev.showboard.launcher.status;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.launcher.api.Api;
import dev.showboard.launcher.folder.DataOption;
import dev.showboard.launcher.parts.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** {@code showboard status}. It ends with 0 when every part is ready, whatever else it finds. */
@Command(name = "status", description = "Reports each part of a running Showboard, and what is wrong.")
public final class StatusCommand implements Callable<Integer> {
    // sync-service waits six seconds for a part that hangs.
    private static final Duration PATIENCE = Duration.ofSeconds(8);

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
        findings(status, token).ifPresent(all -> all.forEach(StatusCommand::print));
        return notReady.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    /** Those of the System page. Without sync-service, which gathers them, the launcher's own can still be had. */
    private static Optional<JsonNode> findings(JsonNode status, String token) throws InterruptedException {
        var all = new Api(status.path("innerUrl").asText(), token).peek("/api/v1/system", "findings", PATIENCE);
        return all.isEmpty() && status.has("vitalsUrl")
                ? new Api(status.path("vitalsUrl").asText(), "none").peek("", "findings", PATIENCE)
                : all;
    }

    private static void print(JsonNode finding) {
        System.out.println((finding.path("severity").asText().equals("fault") ? "Fault: " : "Warning: ")
                + printable(finding.path("problem")) + "\n  " + printable(finding.path("advice")));
    }

    /** A finding may quote a name that any editor chose, which must not steer the admin's terminal. */
    private static String printable(JsonNode text) {
        return text.asText().replaceAll("\\p{Cc}", " ");
    }
}
