package dev.showboard.trigger.subscribers.tail;

import dev.showboard.common.database.Database;
import dev.showboard.common.events.CloudEvents;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.trigger.record.drain.JournalDrain;
import dev.showboard.trigger.record.history.History;
import dev.showboard.trigger.record.history.HistoryQueries_;
import dev.showboard.trigger.record.history.StoredTrigger;
import dev.showboard.trigger.record.journal.Trigger;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Reads the sent taps in the order they were stored. Every subscriber keeps its own place, so none holds up another. */
@Singleton
public class Tail {
    private static final int PAGE = 200;

    private final Map<Place, CompletableFuture<Page>> reading = new ConcurrentHashMap<>();
    private final List<Runnable> followers = new CopyOnWriteArrayList<>();
    private final Database database;
    private final History history;
    private final CloudEvents cloudEvents;

    /** A sent tap as subscribers get it. {@code json} is the CloudEvent, the same as on Kafka. */
    public record Published(Instant at, ObjectTriggered event, String json) {}

    /** The events by their sequence, the place to go on from, and whether more are waiting there. */
    public record Page(SortedMap<Long, Published> events, long end, boolean more) {}

    private record Place(@Nullable UUID showId, long after) {}

    Tail(Database database, History history, CloudEvents cloudEvents, JournalDrain drain) {
        this.database = database;
        this.history = history;
        this.cloudEvents = cloudEvents;
        drain.onStored(() -> {
            // A read that is under way may have missed the new rows, so nobody else may join it.
            reading.clear();
            followers.forEach(Runnable::run);
        });
    }

    /** The follower runs, on an event loop, when there may be more to read. Gives what cancels that. */
    public Runnable follow(Runnable follower) {
        followers.add(follower);
        return () -> followers.remove(follower);
    }

    /** The place after every tap that has been answered so far. */
    public Uni<Long> end() {
        return history.caughtUp()
                .chain(() -> database.transaction(tx -> new HistoryQueries_(tx.session()).lastSequence()));
    }

    /** Of one show, or of all. Subscribers at the same place share one query. */
    public Uni<Page> after(long sequence, @Nullable UUID showId) {
        Place place = new Place(showId, sequence);
        return Uni.createFrom().completionStage(() -> {
            CompletableFuture<Page> mine = new CompletableFuture<>();
            CompletableFuture<Page> shared = reading.putIfAbsent(place, mine);
            if (shared != null) {
                return shared.copy();
            }
            read(place)
                    .onTermination()
                    .invoke(() -> reading.remove(place, mine))
                    .subscribe()
                    .with(mine::complete, mine::completeExceptionally);
            return mine.copy();
        });
    }

    private Uni<Page> read(Place place) {
        UUID showId = place.showId();
        return database.transaction(tx -> showId == null
                        ? new HistoryQueries_(tx.session()).sent(place.after(), PAGE)
                        : new HistoryQueries_(tx.session()).sentInShow(showId, place.after(), PAGE))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> page(rows, place.after()));
    }

    private Page page(List<StoredTrigger> rows, long after) {
        SortedMap<Long, Published> events = new TreeMap<>();
        long end = after;
        for (StoredTrigger row : rows) {
            Trigger trigger = row.trigger();
            Instant at = trigger.tap().at();
            trigger.event()
                    .ifPresent(event -> events.put(
                            row.sequence(), new Published(at, event, cloudEvents.write(event.triggerId(), at, event))));
            end = row.sequence();
        }
        return new Page(events, end, rows.size() == PAGE);
    }
}
