package dev.showboard.launcher.up;

import dev.showboard.common.time.Timeline;
import dev.showboard.launcher.api.Api;
import dev.showboard.launcher.backup.DailyBackups;
import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.folder.Milestone;
import dev.showboard.launcher.processes.Logs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** The launcher's chores while it runs: the daily backup, the logs' sizes, a new Kafka log, and a clock that jumps. */
final class Upkeep {
    private static final Duration PERIOD = Duration.ofSeconds(10);
    private static final List<String> OWNERS = List.of("/shows/republish", "/boards/republish", "/devices/republish");

    private Upkeep() {}

    interface Chore {
        void run() throws IOException, InterruptedException;
    }

    /** Never returns, unless interrupted. */
    static void run(Layout layout, DailyBackups backups, Chore republish, Chore afterClockJump)
            throws InterruptedException {
        // On a thread of its own, since a drive may hang.
        var thread = BasicThreadFactory.builder()
                .namingPattern("backups")
                .daemon(true)
                .build();
        var unused = Executors.newSingleThreadScheduledExecutor(thread)
                .scheduleWithFixedDelay(backups::run, 0, PERIOD.toMillis(), TimeUnit.MILLISECONDS);
        Timeline clock = new Timeline();
        boolean jumped = false;
        while (true) {
            Thread.sleep(PERIOD.toMillis());
            attempt("rotate the logs", () -> Logs.rotate(layout));
            attempt("rebuild the services' copies", republish);
            backups.checkOverdue();
            if (clock.look() || jumped) {
                jumped = !attempt("tell PostgreSQL that the clock has jumped", afterClockJump);
            }
        }
    }

    static boolean attempt(String job, Chore chore) throws InterruptedException {
        try {
            chore.run();
            return true;
        } catch (IOException | RuntimeException e) {
            System.err.println("Could not " + job + ", and will try again: " + e.getMessage());
            return false;
        }
    }

    /**
     * Has the owners publish all that they hold again whenever the log that carried it may be gone: after a restore, or
     * on another Kafka than last time. It is noted as done only at the end, so an interruption repeats it.
     */
    static void republish(DataFolder folder, String kafkaCluster, Api api) throws IOException, InterruptedException {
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
