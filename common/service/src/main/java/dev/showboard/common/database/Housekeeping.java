package dev.showboard.common.database;

import dev.showboard.common.async.Jobs;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs the statements that keep tables from growing without end: a minute after the start, then every hour. One that
 * deletes by age must ask {@link Ages#over}, never the clock alone.
 */
@Singleton
public class Housekeeping {
    private final Database database;
    private final Ages ages;
    private final Jobs jobs;

    Housekeeping(Database database, Ages ages, Jobs jobs) {
        this.ages = ages;
        this.database = database;
        this.jobs = jobs;
    }

    public void schedule(String job, Supplier<Uni<?>> task) {
        Supplier<Uni<?>> byTrueAge = () -> ages.save().chain(task::get);
        jobs.every(job, Duration.ofMinutes(1), Duration.ofHours(1), byTrueAge);
    }

    /** For work that is one transaction. */
    public void schedule(String job, Function<Transaction, Uni<?>> work) {
        schedule(job, () -> database.transaction(tx -> work.apply(tx).replaceWithVoid()));
    }
}
