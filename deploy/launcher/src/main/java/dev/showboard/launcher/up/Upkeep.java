package dev.showboard.launcher.up;

import dev.showboard.launcher.backup.DailyBackups;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.processes.Logs;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** The launcher's chores while it runs: the daily backup, the logs' sizes, and noticing a new Kafka log. */
final class Upkeep {
    private static final Duration PERIOD = Duration.ofSeconds(10);

    private Upkeep() {}

    interface Chore {
        void run() throws IOException, InterruptedException;
    }

    /** Never returns, unless interrupted. */
    static void run(Layout layout, DailyBackups backups, Chore republish) throws InterruptedException {
        // On a thread of its own, since a drive may hang.
        var unused = Executors.newSingleThreadScheduledExecutor(task -> {
                    var thread = new Thread(task, "backups");
                    thread.setDaemon(true);
                    return thread;
                })
                .scheduleWithFixedDelay(backups::run, 0, PERIOD.toMillis(), TimeUnit.MILLISECONDS);
        while (true) {
            Thread.sleep(PERIOD.toMillis());
            attempt("rotate the logs", () -> Logs.rotate(layout));
            attempt("rebuild the services' copies", republish);
            backups.checkOverdue();
        }
    }

    static void attempt(String job, Chore chore) throws InterruptedException {
        try {
            chore.run();
        } catch (IOException | RuntimeException e) {
            System.err.println("Could not " + job + ", and will try again: " + e.getMessage());
        }
    }
}
