package dev.showboard.common.intake;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.RepairWanted;
import dev.showboard.common.outbox.Outbox;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Remembers which shows' copies may lack a change, and asks their owners to publish them again. It asks too for the
 * doubts that a crash or another replica left, since a needless repair changes nothing.
 */
@Startup
@Singleton
class Repairs {
    private static final Duration PROMPTLY = Duration.ofSeconds(1);

    private final Set<UUID> unsettled = ConcurrentHashMap.newKeySet();
    private final RepairPace pace = new RepairPace();
    private final Database database;
    private final Outbox outbox;
    private final Vertx vertx;
    private final Pump sweeper;

    Repairs(Database database, Outbox outbox, Vertx vertx, Jobs jobs) {
        this.database = database;
        this.outbox = outbox;
        this.vertx = vertx;
        this.sweeper = jobs.every("ask for repairs", Duration.ofSeconds(5), Duration.ofMinutes(1), this::sweep);
    }

    /** Blocks, for as long as a transaction may, so that probes of a frozen database do not pile up. */
    boolean databaseTakesWrites() {
        Doubt probe = new Doubt(UUID.randomUUID());
        long began = System.nanoTime();
        boolean taken = database.transaction(tx -> tx.insert(probe).chain(() -> tx.delete(probe)))
                .replaceWith(true)
                .onFailure()
                .recoverWithItem(false)
                .await()
                .indefinitely();
        return taken && System.nanoTime() - began < PROMPTLY.toNanos();
    }

    /** Blocks until it is stored. Unless it is then settled as whole, the show will be repaired. */
    Doubt doubt(UUID showId) {
        Doubt doubt = new Doubt(showId);
        unsettled.add(doubt.id);
        untilStored(tx -> new DoubtQueries_(tx.session()).store(doubt.id, showId));
        return doubt;
    }

    /** Blocks. */
    void settle(Doubt doubt, boolean whole) {
        if (whole) {
            untilStored(tx -> tx.delete(doubt));
            unsettled.remove(doubt.id);
        } else {
            long wait = pace.damaged(doubt.showId, System.nanoTime());
            unsettled.remove(doubt.id);
            vertx.setTimer(TimeUnit.NANOSECONDS.toMillis(wait) + 1, timer -> sweeper.wake());
        }
    }

    boolean isUnderRepair(UUID showId) {
        return pace.isUnderRepair(showId, System.nanoTime());
    }

    List<UUID> damagedShows() {
        return pace.waiting();
    }

    private Uni<Void> sweep() {
        return database.transaction(tx -> new DoubtQueries_(tx.session()).showsToRepair(List.copyOf(unsettled)))
                .chain(doubted -> Steps.inOrder(
                        // Another replica may have swept this one's rows.
                        Stream.concat(doubted.stream(), pace.waiting().stream())
                                .distinct()
                                .filter(showId -> pace.isDue(showId, System.nanoTime()))
                                .toList(),
                        this::ask));
    }

    private Uni<Void> ask(UUID showId) {
        return database.transaction(tx -> new DoubtQueries_(tx.session())
                        .deleteSettled(showId, List.copyOf(unsettled))
                        .chain(() -> outbox.append(tx, new RepairWanted(showId))))
                .invoke(() -> pace.asked(showId, System.nanoTime()));
    }

    private <T> void untilStored(Function<Transaction, Uni<T>> write) {
        Steps.done()
                .chain(() -> database.transaction(write))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(100), Duration.ofSeconds(1))
                .indefinitely()
                .await()
                .indefinitely();
    }
}
