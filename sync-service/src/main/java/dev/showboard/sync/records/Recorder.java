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
import dev.showboard.common.json.Json;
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
            RecordQueries queries = new RecordQueries_(tx.session());
            return queries.deleteRecords(show.id).chain(() -> queries.deleteAllParts(show.id));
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
        RecordQueries queries = new RecordQueries_(tx.session());
        if (event instanceof BoardDeleted deleted) {
            return RecordsSql.write(tx, show, List.of(RecordWrite.gone(RecordWrite.Kind.BOARD, deleted.boardId())))
                    .chain(() -> queries.buryOlderItems(show.id, show.clock, deleted.boardId(), deleted.revision()));
        }
        if (event instanceof BoardChanged changed) {
            return queries.tombstonesOfBoard(show.id, changed.boardId())
                    .chain(tombstones -> tombstones > 0 ? Steps.done() : recordChange(tx, show, changed));
        }
        return Steps.done();
    }

    private static Uni<Void> recordChange(Transaction tx, SyncedShow show, BoardChanged change) {
        RecordQueries queries = new RecordQueries_(tx.session());
        return whenWhole(tx, change)
                .chain(parts -> Steps.inOrder(parts, part -> RecordsSql.write(tx, show, RecordWrite.of(part)))
                        .call(() -> change.whole() && !parts.isEmpty()
                                ? queries.buryOlderItems(show.id, show.clock, change.boardId(), change.revision())
                                : Steps.done()));
    }

    /**
     * Holds back the parts of a large board change, so that devices see it only when whole. Gives all of them if this
     * was the last one missing, and otherwise none. The show must be locked.
     */
    private static Uni<List<BoardChanged>> whenWhole(Transaction tx, BoardChanged part) {
        if (part.parts() == 1) {
            return Uni.createFrom().item(List.of(part));
        }
        RecordQueries queries = new RecordQueries_(tx.session());
        return queries.partNumbers(part.showId(), part.revision())
                .chain(held -> held.contains(part.part())
                        ? Uni.createFrom().item(held.size())
                        : tx.insert(PendingPart.of(part)).replaceWith(held.size() + 1))
                .chain(held ->
                        held < part.parts() ? Uni.createFrom().item(List.<BoardChanged>of()) : release(queries, part));
    }

    private static Uni<List<BoardChanged>> release(RecordQueries queries, BoardChanged part) {
        return queries.partEvents(part.showId(), part.revision())
                .call(() -> queries.deleteParts(part.showId(), part.revision()))
                .map(events -> events.stream()
                        .map(event -> Json.read(event, BoardChanged.class))
                        .toList());
    }
}
