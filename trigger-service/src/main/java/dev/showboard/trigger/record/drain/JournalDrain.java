package dev.showboard.trigger.record.drain;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.outbox.Outbox;
import dev.showboard.trigger.record.history.HistorySql;
import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.record.journal.Trigger;
import dev.showboard.trigger.shows.catalog.Catalog;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Moves taps from the journal to the history and the outbox, in one transaction, off the tap path. */
@Singleton
public class JournalDrain {
    private static final int BATCH = 500;
    private static final long GATHER_MILLIS = 25;
    // A run of taps shares its transactions, which leaves the cores to the taps.
    private static final long SPACING_MILLIS = 100;

    private final AtomicBoolean wakeIsDue = new AtomicBoolean();
    private final List<Runnable> followers = new CopyOnWriteArrayList<>();
    private final Journal journal;
    private final RestorePoint restorePoint;
    private final Catalog catalog;
    private final Database database;
    private final Outbox outbox;
    private final Vertx vertx;
    private final Pump pump;
    private volatile long lastWake = System.nanoTime();

    JournalDrain(
            Journal journal,
            RestorePoint restorePoint,
            Catalog catalog,
            Database database,
            Outbox outbox,
            Vertx vertx,
            Jobs jobs) {
        this.journal = journal;
        this.restorePoint = restorePoint;
        this.catalog = catalog;
        this.database = database;
        this.outbox = outbox;
        this.vertx = vertx;
        this.pump = jobs.whenWoken("store the history", this::drain);
    }

    /** The listener runs after the history has grown. */
    public void onStored(Runnable listener) {
        followers.add(listener);
    }

    void start(@Observes StartupEvent event) {
        journal.onEnded(this::wakeSoon);
        pump.wake();
    }

    // By timer, so that the tap's answer is written before any of this work starts.
    private void wakeSoon() {
        if (wakeIsDue.compareAndSet(false, true)) {
            long rested = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastWake);
            vertx.setTimer(Math.max(GATHER_MILLIS, SPACING_MILLIS - rested), timer -> {
                lastWake = System.nanoTime();
                wakeIsDue.set(false);
                pump.wake();
            });
        }
    }

    private Uni<?> drain() {
        int inherited = restorePoint.inherited();
        List<Trigger> batch = journal.oldest(inherited > 0 ? Math.min(inherited, BATCH) : BATCH);
        if (batch.isEmpty()) {
            return Steps.done();
        }
        return database.transaction(tx -> store(tx, batch, inherited > 0)).invoke(() -> {
            journal.drained(batch.size());
            followers.forEach(Runnable::run);
            if (batch.size() == BATCH || inherited > 0) {
                pump.wake();
            }
        });
    }

    private Uni<Void> store(Transaction tx, List<Trigger> batch, boolean beforeRestore) {
        return HistorySql.insert(tx, batch.stream().filter(this::hasShow).toList(), beforeRestore)
                .chain(added ->
                        beforeRestore ? Steps.done() : outbox.appendStamped(tx, eventsOf(batch, Set.copyOf(added))));
    }

    private List<Outbox.Stamped> eventsOf(List<Trigger> batch, Set<UUID> added) {
        return batch.stream()
                // A deleted show has no history, but its last taps did fire.
                .filter(trigger -> added.contains(trigger.tap().triggerId()) || !hasShow(trigger))
                .flatMap(trigger -> trigger.event().stream()
                        .map(event -> new Outbox.Stamped(
                                event.triggerId(), trigger.tap().at(), event)))
                .toList();
    }

    private boolean hasShow(Trigger trigger) {
        UUID showId = trigger.tap().showId();
        return showId != null && !catalog.isDeleted(showId);
    }
}
