package dev.showboard.launcher.backup;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.vitals.Finding;
import dev.showboard.launcher.vitals.Findings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DailyBackupsTest {
    private Instant wall = Instant.parse("2027-03-01T12:00:00Z");
    private long steady;
    private boolean diskFull;
    private Layout layout;
    private Findings findings;
    private DailyBackups backups;

    @BeforeEach
    void start(@TempDir Path dir) throws IOException {
        layout = new Layout(dir.toRealPath());
        Files.createDirectory(layout.backups());
        restart(14);
    }

    @ParameterizedTest
    @CsvSource({"365,false", "365,true", "-3650,false", "-3650,true"})
    void aWrongClockCostsNoBackupAndStopsNone(int wrongByDays, boolean acrossRestarts) throws IOException {
        passDays(10);
        List<Path> before = files();

        for (int days : new int[] {wrongByDays, -wrongByDays}) {
            wall = wall.plus(ofDays(days));
            if (acrossRestarts) {
                restart(14);
            }
            pass(ofMinutes(5));
        }
        passDays(2);

        assertThat(files()).containsAll(before).hasSize(before.size() + 3);
        assertThat(findings.all()).isEmpty();
        passDays(20);
        assertThat(files()).as("the one with the wrong date goes in its turn").hasSize(15);
    }

    @Test
    void theNewestFiveWholeOnesStayHoweverOld() throws IOException {
        passDays(7);
        List<Path> before = files();
        Files.writeString(before.get(6), "cut short");
        Path manual = Files.createFile(layout.backups().resolve("manual-20200101-000000Z.zip"));
        Path draft = Files.createFile(layout.backups().resolve("daily-20270302-000000Z.zip.draft"));
        restart(1);

        pass(ofDays(100));

        assertThat(files())
                .containsAll(before.subList(2, 7))
                .contains(manual)
                .doesNotContain(draft)
                .hasSize(7);
    }

    @Test
    void anEarlierReleasesBackupsOutliveAFirstStartWithAWrongClock() throws IOException {
        passDays(10);
        List<Path> before = files();
        Files.delete(layout.timeline());
        wall = wall.plus(ofDays(365));
        restart(14);

        pass(ofMinutes(1));

        assertThat(files()).containsAll(before).hasSize(11);
    }

    @Test
    void aFailureIsAFaultUntilABackupIsMade() throws IOException {
        passDays(1);
        diskFull = true;
        passDays(30);
        assertThat(findings.all()).singleElement().satisfies(fault -> {
            assertThat(fault.severity()).isEqualTo(Finding.Severity.FAULT);
            assertThat(fault.problem()).contains("No space left");
        });
        assertThat(files()).hasSize(1);

        diskFull = false;
        pass(ofMinutes(30));
        assertThat(findings.all()).isEmpty();
        assertThat(files()).hasSize(2);
    }

    @Test
    void aBackupThatNeverReturnsIsOverdue() {
        passDays(1);
        steady += ofMinutes(61).toMillis();
        backups.checkOverdue();
        assertThat(findings.all())
                .extracting(Finding::problem)
                .singleElement()
                .asString()
                .contains("overdue");
        pass(ofMinutes(1));
        assertThat(findings.all()).isEmpty();
    }

    private void restart(int keepDays) {
        findings = new Findings();
        var folder = new BackupFolder(layout.backups(), layout, new Drives(List.of(), Path.of("none")));
        backups = new DailyBackups(folder, ofDays(keepDays), this::write, findings, () -> wall, () -> steady);
    }

    private void passDays(int days) {
        for (int day = 0; day < days; day++) {
            pass(ofDays(1));
        }
    }

    private void pass(Duration time) {
        wall = wall.plus(time);
        steady += time.toMillis();
        backups.run();
        backups.checkOverdue();
    }

    private void write() {
        if (diskFull) {
            throw new LaunchException("No space left on device");
        }
        try (var zip =
                new ZipOutputStream(Files.newOutputStream(new Shelf(layout.backups()).placeFor("daily", wall)))) {
            zip.putNextEntry(new ZipEntry(Contents.ENTRY));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(layout.backups())) {
            return files.sorted().toList();
        }
    }
}
