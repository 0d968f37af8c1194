package dev.showboard.trigger.record.history;

import dev.showboard.common.async.Steps;
import dev.showboard.common.async.Turnstile;
import dev.showboard.common.database.Ages;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Housekeeping;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.intake.NotHeardOf;
import dev.showboard.common.intake.ReadYourWrites;
import dev.showboard.common.json.Json;
import dev.showboard.common.limits.Holder;
import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.record.journal.Trigger;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;

/** Reads the stored triggers, and removes those past their time. */
@Singleton
public class History {
    private static final Duration DRAIN_PATIENCE = Duration.ofSeconds(2);
    // Days alone would not stop a runaway script from filling the disk.
    private static final int MAX_TRIGGERS = 2_000_000;

    private final Turnstile readers = new Turnstile(3, 1);
    private final Database database;
    private final Journal journal;
    private final Ages ages;

    History(Database database, Journal journal, Ages ages) {
        this.ages = ages;
        this.database = database;
        this.journal = journal;
    }

    public static Uni<?> deleteShow(Transaction tx, UUID showId) {
        return new HistoryQueries_(tx.session()).deleteShow(showId);
    }

    /** Waits a moment for the taps that have been answered so far to be stored. */
    public Uni<Void> caughtUp() {
        BooleanSupplier drained = journal.watermark();
        return ReadYourWrites.repeat(
                        DRAIN_PATIENCE,
                        () -> drained.getAsBoolean()
                                ? Steps.done()
                                : Uni.createFrom().<Void>failure(new NotHeardOf(Problem.notFound("trigger"))))
                .onFailure(NotHeardOf.class)
                .recoverWithNull();
    }

    void start(@Observes StartupEvent event, Housekeeping housekeeping) {
        housekeeping.schedule("forget old triggers", () -> forgetAllBut(MAX_TRIGGERS));
    }

    /** Keeps so many of the triggers that are not past their time. */
    Uni<?> forgetAllBut(int newest) {
        return database.transaction(HistorySql::forgetOld)
                .chain(() -> database.longTransaction(tx -> HistorySql.forgetExcess(tx, newest)));
    }

    /** Newest first. */
    Uni<List<Trigger>> find(HistoryFilter filter, int limit) {
        return readers.run(
                new Holder(filter.showId(), filter.showId()),
                () -> database.transaction(tx -> HistorySearch.run(tx, filter, limit))
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .map(rows -> rows.stream()
                                .map(row -> Json.read(row, Trigger.class))
                                .toList()));
    }

    Uni<Integer> retentionDays() {
        return database.transaction(tx -> new HistoryQueries_(tx.session()).retentionDays());
    }

    Uni<?> keepFor(int days) {
        return ages.save()
                .chain(() -> database.transaction(tx ->
                        new HistoryQueries_(tx.session()).setRetention(days).chain(() -> HistorySql.forgetOld(tx))));
    }
}
