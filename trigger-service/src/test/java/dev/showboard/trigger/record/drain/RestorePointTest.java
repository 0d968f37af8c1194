package dev.showboard.trigger.record.drain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.record.journal.Tap;
import dev.showboard.trigger.record.journal.TapResult;
import dev.showboard.trigger.shows.disk.LocalFolder;
import dev.showboard.trigger.shows.disk.SnapshotFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestorePointTest {
    private LocalFolder folder;

    @BeforeEach
    void open(@TempDir Path dir) throws IOException {
        folder = new LocalFolder(dir);
    }

    @AfterEach
    void close() throws IOException {
        folder.close();
    }

    @Test
    void onlyTapsFromBeforeARestoreAreInheritedHoweverOftenTheServiceStarts() throws IOException {
        assertThat(startAndTap("first")).isZero();
        assertThat(startAndTap("first")).isZero();
        assertThat(startAndTap("restored")).isEqualTo(2);
        assertThat(startAndTap("restored")).isEqualTo(2);
        assertThat(startAndTap("restored again")).isEqualTo(4);
    }

    @Test
    void anEarlierReleasesJournalIsOfItsSnapshotsEpoch() throws IOException {
        startAndTap("first");
        new SnapshotFile(folder, "catalog.snapshot", "first").replace(Stream.empty());
        Files.delete(folder.resolve("taps/epoch"));
        assertThat(startAndTap("first")).isZero();
        Files.delete(folder.resolve("taps/epoch"));
        assertThat(startAndTap("restored")).isEqualTo(2);
    }

    private int startAndTap(String epoch) throws IOException {
        Journal journal = new Journal(folder.resolve("taps"), 1 << 20, System::currentTimeMillis);
        RestorePoint point = new RestorePoint(folder, journal, epoch);
        UUID id = UUID.randomUUID();
        Tap tap = new Tap(
                id,
                Instant.now(),
                Tap.Kind.RELEASE_ALL,
                id,
                null,
                null,
                null,
                null,
                "",
                Action.RELEASE,
                null,
                new ObjectTriggered.Source(id, "Desk"));
        journal.begin(tap);
        journal.end(tap, TapResult.refused(id, ErrorCode.EXPIRED.because("Late.")));
        return point.inherited();
    }
}
