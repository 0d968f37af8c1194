package dev.showboard.sync.records;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Housekeeping;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.intake.EventIntake;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Turns events into records. Each record keeps the highest version it has seen, so no order of events can harm it. */
@Singleton
class Recorder implements EventIntake.Handler {
    private static final long TOMBSTONES_PER_SHOW = 500_000;

    private final Database database;

    Recorder(Database database) {
        this.database = database;
    }

    void start(@Observes StartupEvent event, Housekeeping housekeeping) {
        housekeeping.schedule("forget old tombstones", RecordsSql::forgetOldTombstones);
        housekeeping.schedule(
                "forget a flood of tombstones",
                () -> database.longTransaction(tx -> RecordsSql.forgetFlood(tx, TOMBSTONES_PER_SHOW)));
        housekeeping.schedule("forget stray parts", RecordsSql::forgetStrayParts);
    }

    @Override
    public Uni<Void> apply(UUID showId, List<Event> events) {
        return database.transaction(tx -> lock(tx, showId).chain(show -> {
            if (show.deleted) {
                return Steps.done();
            }
            show.clock++;
            return record(tx, show, events)
                    .call(() -> RecordsSql.saveAndAnnounce(tx, show))
                    .replaceWithVoid();
        }));
    }

    private static Uni<SyncedShow> lock(Transaction tx, UUID showId) {
        return tx.lock(SyncedShow.class, showId)
                .chain(found -> found.isPresent()
                        ? Uni.createFrom().item(found.get())
                        : RecordsSql.addShow(tx, showId).chain(() -> lock(tx, showId)));
    }

    private static Uni<?> record(Transaction tx, SyncedShow show, List<Event> events) {
        if (events.stream().anyMatch(ShowDeleted.class::isInstance)) {
            show.deleted = true;
            return new RecordQueries_(tx.session())
                    .deleteRecords(show.id)
                    .chain(() -> new RecordQueries_(tx.session()).deleteAllParts(show.id));
        }
        List<RecordWrite> writes = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof ShowChanged changed) {
                show.known = true;
                writes.add(RecordWrite.of(changed));
            } else if (event instanceof ShowObjectChanged changed) {
                writes.add(RecordWrite.of(changed));
            } else if (event instanceof ShowObjectDeleted deleted) {
                writes.add(RecordWrite.gone(RecordWrite.Kind.OBJECT, deleted.objectId()));
            }
        }
        return RecordsSql.write(tx, show, writes)
                .chain(() -> Steps.inOrder(events, event -> recordBoard(tx, show, event)));
    }

    private static Uni<?> recordBoard(Transaction tx, SyncedShow show, Event event) {
        if (event instanceof BoardDeleted deleted) {
            return RecordsSql.write(tx, show, List.of(RecordWrite.gone(RecordWrite.Kind.BOARD, deleted.boardId())))
                    .chain(() -> new RecordQueries_(tx.session())
                            .buryOlderItems(show.id, show.clock, deleted.boardId(), deleted.revision()));
        }
        if (event instanceof BoardChanged changed) {
            return new RecordQueries_(tx.session())
                    .tombstonesOfBoard(show.id, changed.boardId())
                    .chain(tombstones -> tombstones > 0 ? Steps.done() : recordChange(tx, show, changed));
        }
        return Steps.done();
    }

    private static Uni<Void> recordChange(Transaction tx, SyncedShow show, BoardChanged change) {
        return Parts.whenWhole(tx, change)
                .chain(parts -> Steps.inOrder(parts, part -> RecordsSql.write(tx, show, RecordWrite.of(part)))
                        .call(() -> change.whole() && !parts.isEmpty()
                                ? new RecordQueries_(tx.session())
                                        .buryOlderItems(show.id, show.clock, change.boardId(), change.revision())
                                : Steps.done()));
    }
}
