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
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import dev.showboard.common.limits.Holder;
import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.record.journal.Trigger;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** Reads the stored triggers, and removes those past their time. */
@Singleton
public class History {
    private static final Duration DRAIN_PATIENCE = Duration.ofSeconds(2);
    // Days alone would not stop a runaway script from filling the disk.
    private static final int MAX_TRIGGERS = 2_000_000;

    private static final String FORGET_OLD =
            "delete from history where " + Ages.over("at", "make_interval(days => (select days from retention))");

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
        return tx.execute("delete from history where show_id = ?1", showId);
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
        return database.transaction(tx -> tx.execute(FORGET_OLD))
                .chain(() -> database.longTransaction(tx -> HistorySql.forget(tx, newest)));
    }

    /** Newest first. */
    Uni<List<Trigger>> find(HistoryFilter filter, int limit) {
        StringBuilder sql = new StringBuilder("select data from history where show_id = ?1");
        List<Object> values = new ArrayList<>(List.of(filter.showId()));
        BiConsumer<String, Object> and = (condition, value) -> {
            values.add(value.toString());
            sql.append(" and ").append(condition.replace("?", "cast(?" + values.size() + " as text)"));
        };
        filter.before()
                .ifPresent(before -> and.accept(
                        Ids.isId(before)
                                ? "at < (select max(at) from history where trigger_id = cast(? as uuid))"
                                : "at < cast(? as timestamptz)",
                        before));
        filter.since().ifPresent(since -> and.accept("at >= cast(? as timestamptz)", since));
        filter.outcome().ifPresent(outcome -> and.accept("outcome = ?", WireNames.of(outcome)));
        filter.deviceId().ifPresent(id -> and.accept("device_id = cast(? as uuid)", id));
        filter.objectId().ifPresent(id -> and.accept("object_id = cast(? as uuid)", id));
        filter.search().ifPresent(words -> and.accept("strpos(words, ?) > 0", words));
        return readers.run(
                new Holder(filter.showId(), filter.showId()),
                () -> database.transaction(
                                tx -> tx.list(String.class, sql + " order by at desc limit " + limit, values.toArray()))
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .map(rows -> rows.stream()
                                .map(row -> Json.read(row, Trigger.class))
                                .toList()));
    }

    Uni<Integer> retentionDays() {
        return database.transaction(tx -> tx.one(Integer.class, "select days from retention"));
    }

    Uni<?> keepFor(int days) {
        return ages.save()
                .chain(() -> database.transaction(
                        tx -> tx.execute("update retention set days = ?1", days).chain(() -> tx.execute(FORGET_OLD))));
    }
}
