package dev.showboard.common.intake;

import dev.showboard.common.async.Steps;
import dev.showboard.common.async.Threads;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.RepairWanted;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Applies each show's events in order. Those that fail or hang while the database works go to a siding of that show's
 * own, so that the others pass. There they are tried for a while longer, and then dead-lettered. A siding is only in
 * memory: what a crash takes from it is repaired, as a dead letter is.
 */
@Singleton
class Sidings {
    private static final Duration FAILING_ON_THE_LINE = Duration.ofMillis(300);
    private static final Duration RUNNING_ON_THE_LINE = Duration.ofSeconds(5);
    /** Longer than any transaction may take. */
    private static final Duration RUNNING_IN_A_SIDING = Duration.ofSeconds(60);

    private static final Duration TOO_SLOW_TO_SORT = Duration.ofSeconds(15);
    private static final long MOST_BYTES = 4L << 20;
    private static final Executor OWN_THREAD = job -> Threads.start("events-in-trouble", job);

    private final Map<UUID, CompletableFuture<Void>> lastInSiding = new ConcurrentHashMap<>();
    private final AtomicLong bytes = new AtomicLong();
    private final Repairs repairs;
    private final DeadLetters deadLetters;
    private final Receipts receipts;
    private final Duration patience;

    record Received(ConsumerRecord<byte[], byte[]> record, Event event) {}

    Sidings(
            Repairs repairs,
            DeadLetters deadLetters,
            Receipts receipts,
            @ConfigProperty(name = "showboard.event-patience") Duration patience) {
        this.repairs = repairs;
        this.deadLetters = deadLetters;
        this.receipts = receipts;
        this.patience = patience;
    }

    /** Completes when the batch may be acknowledged, and never fails. Call it for one batch at a time. */
    Uni<Void> deliver(UUID showId, List<Received> batch, EventIntake.Handler handler) {
        Load load = new Load(showId, batch, handler);
        CompletableFuture<Void> ahead = lastInSiding.get(showId);
        if (ahead != null) {
            return offTheLoop(() -> shunt(load, ahead.thenApply(done -> trialOf(load))));
        }
        Trial trial = trialOf(load);
        return Uni.createFrom()
                .completionStage(trial.passesAtAGlance())
                .chain(passed -> passed
                        ? Steps.done()
                        : offTheLoop(() -> trial.pursue(FAILING_ON_THE_LINE, RUNNING_ON_THE_LINE)
                                .ifPresent(stuck -> shunt(load, CompletableFuture.completedFuture(trial)))));
    }

    /** For a change that could not even be read. */
    Uni<Void> noteLoss(UUID showId) {
        return offTheLoop(() -> repairs.settle(repairs.doubt(showId), false));
    }

    boolean areEmpty() {
        return lastInSiding.isEmpty();
    }

    private record Load(UUID showId, List<Received> batch, EventIntake.Handler handler) {
        Load part(int from, int to) {
            return new Load(showId, batch.subList(from, to), handler);
        }

        long bytes() {
            return batch.stream().mapToLong(one -> one.record().value().length).sum();
        }
    }

    private Trial trialOf(Load load) {
        List<Event> events = load.batch().stream().map(Received::event).toList();
        return new Trial(() -> load.handler().apply(load.showId(), events), repairs::databaseTakesWrites);
    }

    /** Blocks until the doubt is stored, and while the sidings are full. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void shunt(Load load, CompletableFuture<Trial> turn) {
        Doubt doubt = repairs.doubt(load.showId());
        load.batch().stream()
                .filter(one -> !(one.event() instanceof RepairWanted))
                .forEach(one -> receipts.noteLost(one.record()));
        boolean full = bytes.addAndGet(load.bytes()) > MOST_BYTES;
        CompletableFuture<Void> done = turn.thenApplyAsync(trial -> workOff(load, trial), OWN_THREAD)
                .exceptionally(unexpected -> false)
                .thenAccept(whole -> {
                    bytes.addAndGet(-load.bytes());
                    repairs.settle(doubt, whole);
                });
        lastInSiding.put(load.showId(), done);
        done.thenRun(() -> lastInSiding.remove(load.showId(), done));
        if (full) {
            done.join();
        }
    }

    /** Blocks. True if all of it took effect. */
    private boolean workOff(Load load, Trial trial) {
        // Or each edit of a show that cannot be applied would wait in turn, and its siding never empty.
        return applyOrBury(load, trial, repairs.isUnderRepair(load.showId()) ? Duration.ZERO : patience);
    }

    private boolean applyOrBury(Load load, Trial trial, Duration whileFailing) {
        long began = System.nanoTime();
        Optional<Throwable> failure = trial.pursue(whileFailing, RUNNING_IN_A_SIDING);
        if (failure.isEmpty()) {
            return true;
        }
        int size = load.batch().size();
        boolean hangs = System.nanoTime() - began > TOO_SLOW_TO_SORT.toNanos();
        if (size == 1 || hangs) {
            Steps.inOrder(load.batch(), one -> deadLetters.bury(one.record(), failure.get()))
                    .await()
                    .indefinitely();
            return false;
        }
        boolean whole = true;
        for (Load half : List.of(load.part(0, size / 2), load.part(size / 2, size))) {
            whole &= applyOrBury(half, trialOf(half), Duration.ZERO);
        }
        return whole;
    }

    private static Uni<Void> offTheLoop(Runnable blocking) {
        return Uni.createFrom().completionStage(() -> CompletableFuture.runAsync(blocking, OWN_THREAD));
    }
}
