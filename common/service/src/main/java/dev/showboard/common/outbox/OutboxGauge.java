package dev.showboard.common.outbox;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.database.Database;
import dev.showboard.common.outbox.OutboxSql.Backlog;
import dev.showboard.common.vitals.Examination;
import dev.showboard.common.vitals.Probe;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Watches what waits for Kafka. An edit's event may never be dropped, so when a long outage has filled the outbox,
 * further edits are refused as unavailable, which makes devices keep them and try again.
 */
@Singleton
@Startup
class OutboxGauge implements Probe {
    private static final long LATE_SECONDS = 30;
    // A republish may pass the limit too, but it drains.
    private static final long STUCK_SECONDS = 600;

    private final Database database;
    private final long limit;
    private volatile boolean full;

    OutboxGauge(Database database, Jobs jobs, @ConfigProperty(name = "showboard.outbox-limit") MemorySize limit) {
        this.database = database;
        this.limit = limit.asLongValue();
        jobs.every("measure the outbox", Duration.ofMinutes(1), this::measure);
    }

    boolean isFull() {
        return full;
    }

    @Override
    public void examine(Examination examination) {
        boolean migrating = database.awaitsMigration();
        Optional<Backlog> answer = Database.promptly(measure(), PATIENCE);
        boolean answers = answer.isPresent() || migrating;
        examination.gauge("database_up", "1 when the service's database answers.", answers ? 1 : 0);
        answer.ifPresent(backlog -> report(backlog, examination));
        if (!answers) {
            examination.fault(
                    "PostgreSQL is not answering. Taps do not need it, but nothing can be changed.",
                    "Check that PostgreSQL is running and that its disk has room. Devices keep their board edits until it is back.");
        }
    }

    private void report(Backlog backlog, Examination examination) {
        examination.gauge("outbox_events", "Events that wait for Kafka.", (double) backlog.events());
        examination.gauge(
                "outbox_age_seconds", "How long the oldest event has waited for Kafka.", backlog.ageSeconds());
        examination.gauge("outbox_fill_ratio", "The outbox's size over its limit.", (double) backlog.bytes() / limit);
        if (full) {
            examination.fault(
                    "So many changes are waiting for Kafka that new ones are refused.",
                    "Get Kafka running again. The waiting changes are safe, and then go out by themselves.");
        } else if (backlog.ageSeconds() > LATE_SECONDS) {
            examination.warning(
                    "Saved changes are waiting to go out to other devices.",
                    "Check that Kafka is running and that its disk has room. The changes are safe.");
        }
    }

    private Uni<Backlog> measure() {
        return database.transaction(OutboxSql::measure)
                .invoke(backlog -> full = backlog.bytes() > limit && backlog.ageSeconds() > STUCK_SECONDS);
    }
}
