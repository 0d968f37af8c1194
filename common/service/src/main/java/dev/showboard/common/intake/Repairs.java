package dev.showboard.common.intake;

import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.RepairWanted;
import dev.showboard.common.outbox.Outbox;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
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
@Singleton
class Repairs {
    private static final Duration PROMPTLY = Duration.ofSeconds(1);
    private static final long FIRST_SWEEP_MILLIS = 5_000;
    private static final long SWEEP_MILLIS = 60_000;
    private static final String INSERT = "insert into doubted_copies values (?1, ?2) on conflict do nothing";
    private static final String DELETE = "delete from doubted_copies where id = ?1";
    private static final String SETTLED = " from doubted_copies where id <> all(cast(cast(?1 as text) as uuid[]))";

    private final Set<UUID> unsettled = ConcurrentHashMap.newKeySet();
    private final RepairPace pace = new RepairPace();
    private final Database database;
    private final Outbox outbox;
    private final Vertx vertx;
    private final Pump sweeper;

    record Doubt(UUID id, UUID showId) {}

    Repairs(Database database, Outbox outbox, Vertx vertx) {
        this.database = database;
        this.outbox = outbox;
        this.vertx = vertx;
        this.sweeper = new Pump(vertx, "ask for repairs", this::sweep);
    }

    void start(@Observes StartupEvent event) {
        vertx.setPeriodic(FIRST_SWEEP_MILLIS, SWEEP_MILLIS, timer -> sweeper.wake());
    }

    void stop(@Observes ShutdownEvent event) {
        sweeper.stop();
    }

    /** Blocks, for as long as a transaction may, so that probes of a frozen database do not pile up. */
    boolean databaseTakesWrites() {
        UUID probe = UUID.randomUUID();
        long began = System.nanoTime();
        boolean taken = database.transaction(
                        tx -> tx.execute(INSERT, probe, probe).chain(() -> tx.execute(DELETE, probe)))
                .replaceWith(true)
                .onFailure()
                .recoverWithItem(false)
                .await()
                .indefinitely();
        return taken && System.nanoTime() - began < PROMPTLY.toNanos();
    }

    /** Blocks until it is stored. Unless it is then settled as whole, the show will be repaired. */
    Doubt doubt(UUID showId) {
        Doubt doubt = new Doubt(UUID.randomUUID(), showId);
        unsettled.add(doubt.id());
        untilStored(tx -> tx.execute(INSERT, doubt.id(), showId));
        return doubt;
    }

    /** Blocks. */
    void settle(Doubt doubt, boolean whole) {
        if (whole) {
            untilStored(tx -> tx.execute(DELETE, doubt.id()));
            unsettled.remove(doubt.id());
        } else {
            long wait = pace.damaged(doubt.showId(), System.nanoTime());
            unsettled.remove(doubt.id());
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
        return database.transaction(
                        tx -> tx.list(UUID.class, "select distinct show_id" + SETTLED, Transaction.array(unsettled)))
                .chain(doubted -> Steps.inOrder(
                        // Another replica may have swept this one's rows.
                        Stream.concat(doubted.stream(), pace.waiting().stream())
                                .distinct()
                                .filter(showId -> pace.isDue(showId, System.nanoTime()))
                                .toList(),
                        this::ask));
    }

    private Uni<Void> ask(UUID showId) {
        return database.transaction(
                        tx -> tx.execute("delete" + SETTLED + " and show_id = ?2", Transaction.array(unsettled), showId)
                                .chain(() -> outbox.append(tx, new RepairWanted(showId))))
                .invoke(() -> pace.asked(showId, System.nanoTime()));
    }

    private void untilStored(Function<Transaction, Uni<Integer>> write) {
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
