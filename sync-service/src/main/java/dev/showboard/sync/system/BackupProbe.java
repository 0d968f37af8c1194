package dev.showboard.sync.system;

import dev.showboard.common.database.Ages;
import dev.showboard.common.database.Database;
import dev.showboard.common.vitals.Examination;
import dev.showboard.common.vitals.Probe;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The containers' backups, as their job reports them. Standalone, the launcher speaks for its own. */
@Singleton
class BackupProbe implements Probe {
    private static final Duration OVERDUE = Duration.ofHours(26);
    private static final int FAILURE_LENGTH = 300;

    private final Database database;
    private final Ages ages;

    BackupProbe(Database database, Ages ages) {
        this.database = database;
        this.ages = ages;
    }

    @Override
    public void examine(Examination examination) {
        Database.promptly(database.transaction(tx -> tx.find(BackupReport.class, true)), PATIENCE)
                .orElse(Optional.empty())
                .ifPresent(row -> report(ages.of(row.succeededAt), shortened(row.failure), examination));
    }

    private static String shortened(@Nullable String failure) {
        return failure == null
                ? ""
                : failure.codePoints()
                        .limit(FAILURE_LENGTH)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
    }

    private static void report(Duration age, String failure, Examination examination) {
        boolean overdue = age.compareTo(OVERDUE) > 0;
        examination.gauge(
                "backup_ok",
                "0 while backups fail, are overdue or have nowhere to go.",
                failure.isEmpty() && !overdue ? 1 : 0);
        examination.gauge("backup_age_seconds", "Since the newest backup.", (double) age.toSeconds());
        if (!failure.isEmpty()) {
            examination.fault(
                    "The daily backup failed. " + failure,
                    "Check that its volume has room, then run 'showboardctl backup'.");
        } else if (overdue) {
            examination.fault(
                    "Backups are overdue: the newest is " + age.toHours() + " hours old.",
                    "Check the backup job and its volume, then run 'showboardctl backup'.");
        }
    }
}
