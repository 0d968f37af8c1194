package dev.showboard.launcher.up;

import dev.showboard.launcher.api.Api;
import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.launcher.folder.Milestone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Has the owners publish all that they hold again whenever the log that carried it may be gone: after a restore, or on
 * another Kafka than last time. It is noted as done only at the end, so an interruption repeats it.
 */
final class Republishing {
    private static final List<String> OWNERS = List.of("/shows/republish", "/boards/republish", "/devices/republish");

    private Republishing() {}

    static void ifNeeded(DataFolder folder, String kafkaCluster, Api api) throws IOException, InterruptedException {
        String now = folder.epoch() + " " + kafkaCluster;
        Path note = folder.layout().publishedTo();
        if (Files.exists(note) && Files.readString(note).equals(now)) {
            return;
        }
        if (Files.exists(note) || folder.hasReached(Milestone.DEMO_DRAFTED)) {
            System.out.println("Rebuilding the services' copies from their owners");
            for (String route : OWNERS) {
                api.call("POST", route);
            }
        }
        folder.write(note, now);
    }
}
