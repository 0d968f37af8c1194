package dev.showboard.trigger.deciding;

import dev.showboard.common.vitals.Examination;
import dev.showboard.common.vitals.Probe;
import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.shows.disk.LocalFolder;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;

/** What taps rely on: the catalog, the journal and its disk. */
@Singleton
class TapPathProbe implements Probe {
    private static final int LONG_BACKLOG = 1_000;
    private static final long LITTLE_ROOM = 1L << 30;

    private final Taps taps;
    private final Journal journal;
    private final LocalFolder folder;

    TapPathProbe(Taps taps, Journal journal, LocalFolder folder, MeterRegistry meters) {
        this.taps = taps;
        this.journal = journal;
        this.folder = folder;
        FunctionCounter.builder("showboard.journal.dropped.taps", journal, Journal::dropped)
                .description("Taps that found the journal or its disk full.")
                .register(meters);
    }

    @Override
    public void examine(Examination examination) {
        boolean open = taps.isOpen();
        examination.gauge("taps_open", "1 when taps are accepted.", open ? 1 : 0);
        if (!open) {
            examination.fault(
                    "Taps are refused, because the objects and consoles have not been read yet.",
                    "Run the show from the console. Taps work as soon as PostgreSQL answers.");
        }
        int backlog = journal.backlog();
        examination.gauge("journal_backlog_taps", "Taps that are not yet in the history.", backlog);
        if (backlog > LONG_BACKLOG) {
            examination.warning(
                    backlog + " taps are waiting to enter the history.", "Check PostgreSQL. Taps do not need it.");
        }
        long dropped = journal.dropped();
        if (dropped > 0) {
            examination.warning(
                    "The history may lack up to " + dropped + " taps, because the journal or its disk was full.",
                    "Free some disk space and check PostgreSQL. No tap was refused for this.");
        }
        long room = folder.resolve("taps").toFile().getUsableSpace();
        examination.gauge("journal_disk_free_bytes", "Room on the journal's disk.", (double) room);
        if (room < LITTLE_ROOM) {
            examination.warning(
                    "The server's disk has only " + (room >> 20) + " MB left.",
                    "Free some space. When it is full, changes cannot be saved.");
        }
    }
}
