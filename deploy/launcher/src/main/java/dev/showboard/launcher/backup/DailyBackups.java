package dev.showboard.launcher.backup;

import dev.showboard.common.time.Timeline;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.folder.SavedTimeline;
import dev.showboard.launcher.folder.SettingsFile;
import dev.showboard.launcher.vitals.Finding;
import dev.showboard.launcher.vitals.Findings;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Makes a backup whenever the last is a day old, and says so when it cannot. */
public final class DailyBackups {

    private static final String FAULT = "backup";
    private static final String OVERDUE = "backup overdue";
    private static final String PRUNING = "backup pruning";
    // A new installation has nothing to lose yet, and is busy being set up.
    private static final Duration FIRST_WAIT = Duration.ofMinutes(5);
    private static final Duration FIRST_RETRY = Duration.ofSeconds(30);
    private static final Duration LONGEST_RETRY = Duration.ofMinutes(30);
    private static final Duration GRACE = Duration.ofHours(1);

    private final BackupFolder folder;
    private final Shelf shelf;
    private final Duration keep;
    private final Runnable writer;
    private final Findings findings;
    private final InstantSource wall;
    private final LongSupplier steady;
    private final Timeline timeline;
    private final long began;
    private @Nullable SavedTimeline saved;
    private Duration retry = FIRST_RETRY;
    // All by the steady clock.
    private long notBefore;
    private volatile long newestAt;
    private volatile long lastInOrder;

    public DailyBackups(Layout layout, SettingsFile settings, BackupWriter backups, Findings findings) {
        this(
                new BackupFolder(settings.backups(), layout, Drives.HERE),
                settings.keepBackups(),
                () -> backups.write("daily"),
                findings,
                InstantSource.system(),
                () -> Math.floorDiv(System.nanoTime(), 1_000_000));
    }

    DailyBackups(
            BackupFolder folder,
            Duration keep,
            Runnable writer,
            Findings findings,
            InstantSource wall,
            LongSupplier steady) {
        this.folder = folder;
        this.shelf = new Shelf(folder.path());
        this.keep = keep;
        this.writer = writer;
        this.findings = findings;
        this.wall = wall;
        this.steady = steady;
        this.timeline = new Timeline(wall::millis, steady);
        this.began = steady.getAsLong();
        this.notBefore = began;
        this.newestAt = began;
        this.lastInOrder = began;
        findings.gauge(
                "backup_ok",
                "0 while backups fail, are overdue or have nowhere to go.",
                () -> findings.isRaised(FAULT) || findings.isRaised(OVERDUE) ? 0 : 1);
        findings.gauge(
                "backup_age_seconds",
                "Since the newest daily backup or, with none to be found, since the start.",
                () -> (steady.getAsLong() - newestAt) / 1_000.0);
    }

    private boolean checkFolder() {
        Optional<Finding> trouble = folder.trouble();
        trouble.ifPresent(fault -> {
            findings.raise(FAULT, fault);
            // The moment that it is mended is the moment to try.
            notBefore = steady.getAsLong();
        });
        return trouble.isEmpty();
    }

    /** Call it every few seconds, on a thread that may wait for a drive. */
    public void run() {
        try {
            keepTime();
            if (checkFolder() && steady.getAsLong() - notBefore >= 0) {
                writeIfDue();
                findings.clear(FAULT);
                findings.clear(OVERDUE);
                lastInOrder = steady.getAsLong();
                retry = FIRST_RETRY;
            }
        } catch (IOException | RuntimeException e) {
            String reason = e instanceof LaunchException ? e.getMessage() : e.toString();
            String advice =
                    "Check that the backup folder's disk has room and that PostgreSQL is running. It is tried again by itself.";
            findings.raise(FAULT, Finding.fault("The daily backup failed. " + reason, advice));
            notBefore = steady.getAsLong() + retry.toMillis();
            retry = Collections.min(List.of(retry.multipliedBy(2), LONGEST_RETRY));
        }
    }

    /** Call it from another thread than {@link #run}, which a drive that hangs never lets return. */
    public void checkOverdue() {
        if (steady.getAsLong() - lastInOrder > GRACE.toMillis() && !findings.isRaised(FAULT)) {
            String problem = "Backups are overdue: " + folder.path() + " or the database has not answered for an hour.";
            String advice =
                    "Check the backup drive and its network, then start Showboard again when no show is running.";
            findings.raise(OVERDUE, Finding.fault(problem, advice));
        }
    }

    private void writeIfDue() throws IOException {
        Instant now = wall.instant();
        Optional<Duration> age = shelf.newestDaily(now).map(taken -> Duration.between(taken, now));
        age.ifPresent(known -> newestAt = steady.getAsLong() - known.toMillis());
        boolean due = age.map(known -> known.compareTo(Duration.ofDays(1)) >= 0).orElse(true);
        boolean tooEarly =
                steady.getAsLong() - began < FIRST_WAIT.toMillis() && !findings.isRaised(FAULT) && shelf.isEmpty();
        if (due && !tooEarly) {
            writer.run();
            newestAt = steady.getAsLong();
            // Only now, so that a backup that fails costs none of the old ones.
            prune();
        }
    }

    private void prune() {
        try {
            shelf.prune(timeline, keep);
            findings.clear(PRUNING);
        } catch (IOException e) {
            String advice = "Let Showboard's user delete them, or the disk will fill.";
            findings.raise(PRUNING, Finding.warning("Old backups cannot be removed (" + e + ").", advice));
        }
    }

    private void keepTime() {
        if (saved == null) {
            saved = new SavedTimeline(folder.layout().timeline(), timeline, this::newestStamp);
        }
        try {
            saved.keep();
        } catch (IOException fullDisk) {
            // No reason to make no backup on another disk. The next round tries again.
        }
    }

    private Instant newestStamp() {
        try {
            return shelf.newestDaily(wall.instant()).orElse(wall.instant());
        } catch (IOException unreadable) {
            return wall.instant();
        }
    }
}
