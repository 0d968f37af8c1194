package dev.showboard.sync.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.vitals.Examiner;
import dev.showboard.common.vitals.Finding;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class BackupProbeTest {
    @Inject
    Examiner examiner;

    @AfterEach
    void forget() throws SQLException {
        Sql.run("delete from backup_report");
    }

    @Test
    void aBackupJobThatFailsOrStaysAwayIsAFault() throws SQLException {
        Sql.run("insert into backup_report (succeeded_at) values (now() - interval '25 hours')");
        assertThat(problems()).isEmpty();

        Sql.run("update backup_report set succeeded_at = now() - interval '27 hours 30 minutes'");
        Eventually.check(
                () -> assertThat(problems()).containsExactly("Backups are overdue: the newest is 27 hours old."));

        Sql.run("update backup_report set succeeded_at = now(), failure = 'No space left on device'");
        Eventually.check(
                () -> assertThat(problems()).containsExactly("The daily backup failed. No space left on device"));
    }

    private List<String> problems() {
        return examiner.examine().await().indefinitely().findings().stream()
                .map(Finding::problem)
                .filter(problem -> problem.contains("ackup"))
                .toList();
    }
}
