package dev.showboard.trigger.record.drain;

import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.shows.disk.LocalFolder;
import dev.showboard.trigger.shows.disk.SnapshotFile;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Where in the journal this epoch begins. The journal outlives a restore, and the restored history lacks its last taps,
 * which would pass for new ones and reach every subscriber a second time.
 */
@Singleton
// Before the snapshots are rewritten for this epoch.
@Startup(1)
class RestorePoint {
    private static final Logger LOG = Logger.getLogger(RestorePoint.class);
    // Among the segments, since their numbers start again without them.
    private static final String NOTE = "taps/epoch";

    private final Journal journal;
    private final long firstSegment;

    RestorePoint(LocalFolder folder, Journal journal, @ConfigProperty(name = "showboard.epoch") String epoch) {
        this.journal = journal;
        // An earlier release kept no note, but its snapshots name their epoch.
        String note = read(folder)
                .orElseGet(() ->
                        "0 " + SnapshotFile.epochOf(folder, "catalog.snapshot").orElse(epoch));
        String[] parts = note.split(" ", 2);
        this.firstSegment = parts[1].equals(epoch) ? Long.parseLong(parts[0]) : journal.segment();
        try {
            folder.replace(NOTE, Stream.of(firstSegment + " " + epoch));
        } catch (IOException e) {
            LOG.warnf("The journal's epoch cannot be noted: %s", e);
        }
    }

    /** How many of the journal's oldest taps are from before a restore. */
    int inherited() {
        return journal.waitingFromBefore(firstSegment);
    }

    private static Optional<String> read(LocalFolder folder) {
        try {
            return Optional.of(Files.readString(folder.resolve(NOTE)).strip())
                    .filter(note -> note.matches("[0-9]{1,12} .+"));
        } catch (IOException none) {
            return Optional.empty();
        }
    }
}
