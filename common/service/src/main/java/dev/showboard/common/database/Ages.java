package dev.showboard.common.database;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Pump;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import dev.showboard.common.time.Span;
import dev.showboard.common.time.Timeline;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** How old a stored row really is. It keeps the service's {@link Timeline} in the database, for statements to go by. */
@Singleton
public class Ages {
    private static final long LOOK_MILLIS = 2_000;

    // Beside each span, the stamps that it may have given out within that age.
    private static final String OVER = """
            (%1$s < now() - %2$s and not %1$s <@ any (array(
                select tstzrange(to_timestamp(greatest(began - %3$s, ended - rest) / 1000.0), to_timestamp((ended + %3$s) / 1000.0))
                from (
                    select began, ended, extract(epoch from %2$s) * 1000 - (max(lived) over () - lived) as rest from clock_spans
                ) spans where rest > 0)))""";

    private static final String SAVE = """
            insert into clock_spans
            select cast(span ->> 0 as bigint), max(cast(span ->> 1 as bigint)), max(cast(span ->> 2 as bigint))
            from json_array_elements(cast(cast(?1 as text) as json)) as span group by 1 order by 1
            on conflict (began) do update set ended = excluded.ended, lived = excluded.lived
            where clock_spans.lived < excluded.lived""";

    private final Timeline timeline = new Timeline();
    private final Database database;
    private final Pump saving;

    Ages(Database database, Jobs jobs) {
        this.database = database;
        // A service may start before its database answers, which is no cause for a warning.
        this.saving = jobs.whenWoken(
                "note the time",
                () -> Uni.createFrom()
                        .deferred(this::save)
                        .onFailure(Problem.class)
                        .retry()
                        .withBackOff(Duration.ofMillis(250), Duration.ofSeconds(5))
                        .indefinitely());
    }

    /** The SQL condition that a time stamp is older than an interval, both by the clock and in truth. */
    public static String over(String stamp, String interval) {
        return OVER.formatted(stamp, interval, Timeline.DOUBT.toMillis());
    }

    /** Of a stamp that this service gave out. */
    public Duration of(Instant stamp) {
        return timeline.ageOf(stamp);
    }

    /** Brings the stored timeline up to date. Do this before deleting by age. */
    public Uni<Integer> save() {
        return database.transaction(tx -> tx.sql()
                .list(Span.class, "select began, ended, lived from clock_spans")
                .invoke(timeline::resume)
                .chain(() -> store(tx, timeline.spans())));
    }

    private static Uni<Integer> store(Transaction tx, List<Span> spans) {
        List<List<Long>> values = spans.stream()
                .map(span -> List.of(span.began(), span.ended(), span.lived()))
                .toList();
        long oldest = spans.get(0).lived();
        return tx.sql()
                .execute(SAVE, Json.write(values))
                .call(() -> tx.sql().execute("delete from clock_spans where lived < ?1", oldest));
    }

    void start(@Observes StartupEvent event, Vertx vertx) {
        vertx.setTimer(1, timer -> saving.wake());
        vertx.setPeriodic(LOOK_MILLIS, timer -> {
            if (timeline.look()) {
                saving.wake();
            }
        });
    }
}
