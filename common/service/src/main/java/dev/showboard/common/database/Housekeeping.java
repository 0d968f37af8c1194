package dev.showboard.common.database;

import dev.showboard.common.async.Pump;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Runs the statements that keep tables from growing without end: a minute after the start, then every hour. One that
 * deletes by age must ask {@link Ages#over}, never the clock alone.
 */
@Singleton
public class Housekeeping {
    private final Database database;
    private final Ages ages;
    private final Vertx vertx;

    Housekeeping(Database database, Ages ages, Vertx vertx) {
        this.ages = ages;
        this.database = database;
        this.vertx = vertx;
    }

    public void schedule(String job, String sql) {
        schedule(job, () -> database.transaction(tx -> tx.execute(sql)));
    }

    public void schedule(String job, Supplier<Uni<?>> task) {
        Pump pump = new Pump(vertx, job, () -> ages.save().chain(task::get));
        vertx.setPeriodic(TimeUnit.MINUTES.toMillis(1), TimeUnit.HOURS.toMillis(1), timer -> pump.wake());
    }
}
