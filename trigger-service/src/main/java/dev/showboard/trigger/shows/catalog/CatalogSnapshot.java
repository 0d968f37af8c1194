package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.events.Event;
import dev.showboard.common.events.EventType;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.json.Json;
import dev.showboard.trigger.shows.disk.LocalFolder;
import dev.showboard.trigger.shows.disk.SnapshotFile;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The catalog on local disk: the events that built it, appended as they come and now and then cut down. It blocks. */
@Singleton
public class CatalogSnapshot {
    private static final int SLACK = 10_000;
    private static final long SLACK_CHARS = 64L << 20;
    private static final String TOO_LARGE = "TOO_LARGE ";

    private final Catalog catalog;
    private final SnapshotFile file;
    private boolean complete;
    private int linesAllowed;
    private long charsAllowed = SLACK_CHARS;
    private Set<UUID> leftOut = Set.of();

    CatalogSnapshot(Catalog catalog, LocalFolder folder, @ConfigProperty(name = "showboard.epoch") String epoch) {
        this.catalog = catalog;
        this.file = new SnapshotFile(folder, "catalog.snapshot", epoch);
    }

    /** Tells whether there was one. */
    public synchronized boolean load() {
        complete = file.readEach(this::apply);
        if (!complete) {
            catalog.clear();
        }
        linesAllowed = SLACK;
        return complete;
    }

    /** False until a snapshot or the database has been read. */
    public synchronized boolean isComplete() {
        return complete;
    }

    /** For when the catalog is known to hold all that the database does. */
    public synchronized void rewrite() {
        List<Event> events;
        synchronized (catalog) {
            events = catalog.asEvents();
            leftOut = catalog.room().tooLarge();
        }
        file.replace(Stream.concat(
                leftOut.stream().map(id -> TOO_LARGE + id), events.stream().map(CatalogSnapshot::line)));
        charsAllowed = SLACK_CHARS;
        complete = true;
        linesAllowed = events.size() + SLACK;
    }

    public synchronized void append(List<Event> applied) {
        List<String> lines = applied.stream()
                .filter(event -> event instanceof ShowChanged || !catalog.room().isTooLarge(event.showId()))
                .map(CatalogSnapshot::line)
                .toList();
        linesAllowed -= lines.size();
        charsAllowed -= lines.stream().mapToLong(String::length).sum();
        boolean isDue = linesAllowed < 0
                || charsAllowed < 0
                || !leftOut.equals(catalog.room().tooLarge());
        if (complete && (isDue || (!lines.isEmpty() && !file.append(lines)))) {
            rewrite();
        }
    }

    private void apply(String line) {
        if (line.startsWith(TOO_LARGE)) {
            catalog.leaveOut(UUID.fromString(line.substring(TOO_LARGE.length())));
        } else {
            int space = line.indexOf(' ');
            EventType type = EventType.valueOf(line.substring(0, space));
            catalog.apply(Json.read(line.substring(space + 1), type.dataClass()));
        }
    }

    private static String line(Event event) {
        return EventType.of(event).name() + " " + Json.write(event);
    }
}
