package dev.showboard.trigger.record.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private final AtomicLong now = new AtomicLong(System.currentTimeMillis());

    @TempDir
    Path folder;

    @Test
    void aRestartRecoversEveryTapAndCallsTheUnendedOneUnknownOnce() throws IOException {
        Journal journal = open(1 << 20);
        Trigger sent = fire(journal);
        Tap cutOff = tap();
        journal.begin(cutOff);
        Files.writeString(
                files().get(0), "\nE{\"triggerId\":\"" + cutOff.triggerId() + "\",\"outc", StandardOpenOption.APPEND);

        Journal restarted = open(1 << 20);
        List<Trigger> expected = List.of(sent, new Trigger(cutOff, TapResult.unknown(cutOff.triggerId())));
        assertThat(restarted.takeRecovered()).isEqualTo(expected);
        assertThat(restarted.oldest(9)).isEqualTo(expected);
        assertThat(restarted.interrupted()).containsExactly(cutOff);
        assertThat(open(1 << 20).interrupted()).isEmpty();
    }

    @Test
    void anAttemptWithItsTimeAsTextIsStillRead() throws IOException {
        Tap earlier = tap();
        String line = "\nB" + Json.write(earlier);
        assertThat(line).contains("\"at\":\"" + earlier.at() + "\"");
        Files.writeString(folder.resolve("000000000001.log"), line);
        assertThat(open(1 << 20).interrupted()).containsExactly(earlier);
    }

    @Test
    void aTapStaysOnDiskUntilItIsBothStoredAndTenMinutesOld() throws IOException {
        Journal journal = open(1 << 20);
        fire(journal);
        now.addAndGet(Journal.MEMORY_MILLIS + 1);
        journal.maintain();
        journal.maintain();
        assertThat(bytes()).isPositive();
        journal.drained(1);
        journal.maintain();
        assertThat(bytes()).isZero();
    }

    @Test
    void aTapFromWhenTheClockWasAheadDoesNotStayUntilTheClockGetsThere() throws IOException {
        Journal journal = open(1 << 20);
        fire(journal);
        journal.drained(1);
        now.addAndGet(-Duration.ofDays(365).toMillis());
        journal.maintain();
        assertThat(bytes()).isPositive();
        now.addAndGet(Journal.MEMORY_MILLIS + 1);
        journal.maintain();
        assertThat(bytes()).isZero();
    }

    @Test
    void aFullJournalCountsWhatItDropsAndRecoversOnceDrained() throws IOException {
        Journal journal = open(32_000);
        for (int tap = 0; tap < 200; tap++) {
            fire(journal);
            journal.maintain();
        }
        long dropped = journal.dropped();
        assertThat(dropped).isBetween(100L, 199L);
        assertThat(bytes()).isLessThanOrEqualTo(32_000);
        journal.drained(200);
        journal.maintain();
        fire(journal);
        assertThat(journal.dropped()).isEqualTo(dropped);
    }

    @Test
    void oneDeviceCannotTakeAllTheRoomForTapsThatWait() throws IOException {
        Journal journal = open(0);
        ObjectTriggered.Source flooder = new ObjectTriggered.Source(UUID.randomUUID(), "Script");
        TapResult.OnConsole dead =
                TapResult.OnConsole.of(UUID.randomUUID(), ErrorCode.UNAVAILABLE.because("x".repeat(5_000)));
        for (int tap = 0; tap < 4_000; tap++) {
            UUID id = UUID.randomUUID();
            journal.end(
                    new Tap(id, Instant.EPOCH, Tap.Kind.TEST, id, null, null, null, null, "", Action.GO, null, flooder),
                    TapResult.of(id, List.of(dead)));
        }
        int held = journal.backlog();
        fire(journal);

        assertThat(held).isLessThan(2_000);
        assertThat(journal.backlog()).isEqualTo(held + 1);
    }

    private Journal open(long maxBytes) throws IOException {
        return new Journal(folder, maxBytes, now::get);
    }

    private Trigger fire(Journal journal) {
        Tap tap = tap();
        TapResult result = TapResult.of(tap.triggerId(), List.of(TapResult.OnConsole.of(UUID.randomUUID(), null)));
        journal.begin(tap);
        journal.end(tap, result);
        return new Trigger(tap, result);
    }

    private Tap tap() {
        UUID id = UUID.randomUUID();
        return new Tap(
                id,
                Instant.ofEpochMilli(now.get()),
                Tap.Kind.OBJECT,
                id,
                id,
                ObjectType.PLOT,
                "1",
                null,
                "Line\u2028break",
                Action.GO,
                null,
                new ObjectTriggered.Source(id, "Desk"));
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private long bytes() throws IOException {
        return files().stream().mapToLong(file -> file.toFile().length()).sum();
    }
}
