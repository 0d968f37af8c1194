package dev.showboard.common.async;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Periodic work, on Quarkus's scheduler. Use this and not {@code @Scheduled}: the scheduler goes by the wall clock, so
 * when that is set back it runs nothing until the clock has caught up, and only a job made in code can be made anew.
 */
@Singleton
public class Jobs {
    private static final long LOOK_MILLIS = 2_000;

    private final List<Job> jobs = new ArrayList<>();
    private final List<Pump> pumps = new ArrayList<>();
    private final Scheduler scheduler;
    private final Vertx vertx;
    private boolean started;
    private long wallClock;

    private record Job(String name, Duration firstDelay, Duration period, Pump pump) {}

    Jobs(Scheduler scheduler, Vertx vertx) {
        this.scheduler = scheduler;
        this.vertx = vertx;
    }

    /** Work that runs only when it is woken. Like all here, it is stopped with the service. */
    public synchronized Pump whenWoken(String name, Supplier<Uni<?>> task) {
        Pump pump = new Pump(vertx, name, task);
        pumps.add(pump);
        return pump;
    }

    public Pump every(String name, Duration period, Supplier<Uni<?>> task) {
        return every(name, period, period, task);
    }

    /** Times are kept to within a second. The task starts on an event loop, and its pump may wake it sooner. */
    public synchronized Pump every(String name, Duration firstDelay, Duration period, Supplier<Uni<?>> task) {
        Job job = new Job(name, firstDelay, period, whenWoken(name, task));
        jobs.add(job);
        if (started) {
            schedule(job);
        }
        return job.pump();
    }

    synchronized void start(@Observes StartupEvent event) {
        started = true;
        jobs.forEach(this::schedule);
        vertx.setPeriodic(LOOK_MILLIS, timer -> noteTime(System.currentTimeMillis()));
    }

    synchronized void stop(@Observes ShutdownEvent event) {
        started = false;
        pumps.forEach(Pump::stop);
    }

    synchronized void noteTime(long now) {
        if (now < wallClock && started) {
            jobs.forEach(this::schedule);
        }
        wallClock = now;
    }

    private void schedule(Job job) {
        scheduler.unscheduleJob(job.name());
        scheduler
                .newJob(job.name())
                .setDelayed(job.firstDelay().toString())
                .setInterval(job.period().toString())
                .setAsyncTask(run -> Steps.done().invoke(job.pump()::wake))
                .schedule();
    }
}
