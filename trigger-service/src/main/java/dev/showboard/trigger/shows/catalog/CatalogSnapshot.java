package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.events.Event;
import dev.showboard.common.events.EventType;
import dev.showboard.common.json.Json;
import dev.showboard.trigger.shows.disk.LocalFolder;
import dev.showboard.trigger.shows.disk.SnapshotFile;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The catalog on local disk: the events that built it, appended as they come and now and then cut down. It blocks. */
@Singleton
public class CatalogSnapshot {
    private static final int SLACK = 10_000;

    private final Catalog catalog;
    private final SnapshotFile file;
    private boolean complete;
    private int linesAllowed;

    CatalogSnapshot(Catalog catalog, LocalFolder folder, @ConfigProperty(name = "showboard.epoch") String epoch) {
        this.catalog = catalog;
        this.file = new SnapshotFile(folder, "catalog.snapshot", epoch);
    }

    /** Tells whether there was one. */
    public synchronized boolean load() {
        Optional<List<Event>> events = file.read(CatalogSnapshot::parse);
        events.ifPresent(all -> all.forEach(catalog::apply));
        complete = events.isPresent();
        linesAllowed = SLACK;
        return complete;
    }

    /** False until a snapshot or the database has been read. */
    public synchronized boolean isComplete() {
        return complete;
    }

    /** For when the catalog is known to hold all that the database does. */
    public synchronized void rewrite() {
        List<Event> events = catalog.asEvents();
        file.replace(events.stream().map(CatalogSnapshot::line));
        complete = true;
        linesAllowed = events.size() + SLACK;
    }

    public synchronized void append(List<Event> applied) {
        linesAllowed -= applied.size();
        if (complete
                && (linesAllowed < 0
                        || !file.append(
                                applied.stream().map(CatalogSnapshot::line).toList()))) {
            rewrite();
        }
    }

    private static String line(Event event) {
        return EventType.of(event).name() + " " + Json.write(event);
    }

    private static Event parse(String line) {
        int space = line.indexOf(' ');
        return Json.read(
                line.substring(space + 1),
                EventType.valueOf(line.substring(0, space)).dataClass());
    }
}
