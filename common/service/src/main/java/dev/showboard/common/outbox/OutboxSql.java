package dev.showboard.common.outbox;

import dev.showboard.common.database.Ages;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.Topics;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The outbox's statements. They are SQL because each moves many rows at once, and the relay needs a lock. */
public final class OutboxSql {
    static final int MAX_ENTRIES = 500;
    static final int MAX_BYTES = 8_000_000;

    // The lock's holder may wait for Kafka for minutes; without a timeout, retries behind it would take the whole pool.
    // Losing the deletion in a power cut only repeats events, so it need not wait for the disk.
    private static final String LOCK = """
            select set_config('synchronous_commit', 'off', true), cast(pg_advisory_xact_lock(1) as text)
            where set_config('lock_timeout', '2s', true) is not null""";
    private static final String TAKE_OLDEST = """
            with taken as (
                delete from outbox where id = any(array(
                    select id from (
                        select id, sum(octet_length(payload)) over (order by id) - octet_length(payload) as before
                        from (select * from outbox order by id limit %s) oldest
                    ) sized where before < %s
                )) returning *
            )
            select topic, show_id, payload from taken order by id""".formatted(MAX_ENTRIES, MAX_BYTES);
    private static final String INSERT = """
            insert into %s (topic, show_id, payload)
            select topic, show_id, payload
            from unnest(cast(?1 as text[]), cast(?2 as uuid[]), cast(?3 as text[]))
                with ordinality as entries (topic, show_id, payload, place)
            order by place""";
    private static final String REPEAT =
            "insert into outbox (topic, show_id, payload) select topic, show_id, payload from past_deletions ";
    private static final String MEASURE = """
            select count(*) as events, coalesce(sum(octet_length(payload)), 0) as bytes,
                cast(coalesce(extract(epoch from now() - min(created_at)), 0) as double precision) as age
            from outbox""";
    // Days alone would not stop a runaway script from filling the disk.
    private static final String FORGET_FLOOD = """
            delete from past_deletions where id = any(array(
                select id from (
                    select id, row_number() over (partition by show_id order by id desc) as age from past_deletions
                ) ranked where age > 200000
            ))""";

    @RegisterForReflection
    public record Entry(String topic, UUID showId, String payload) {}

    @RegisterForReflection
    public record Backlog(long events, long bytes, double ageSeconds) {}

    private OutboxSql() {}

    static Uni<Integer> insert(Transaction tx, String table, List<Entry> entries) {
        String[] topics = entries.stream().map(Entry::topic).toArray(String[]::new);
        UUID[] showIds = entries.stream().map(Entry::showId).toArray(UUID[]::new);
        String[] payloads = entries.stream().map(Entry::payload).toArray(String[]::new);
        return tx.sql().execute(INSERT.formatted(table), topics, showIds, payloads);
    }

    /** Waits until no other replica is relaying, and removes what it gives. */
    static Uni<List<Entry>> takeOldest(Transaction tx) {
        return tx.sql().execute(LOCK).chain(() -> tx.sql().list(Entry.class, TAKE_OLDEST));
    }

    static Uni<Integer> repeatDeletions(Transaction tx) {
        return tx.sql().execute(REPEAT + "order by id");
    }

    static Uni<Integer> repeatDeletions(Transaction tx, UUID showId) {
        return tx.sql().execute(REPEAT + "where show_id = ?1 order by id", showId);
    }

    public static Uni<Optional<Long>> newestId(Transaction tx) {
        return tx.sql().first(Long.class, "select id from outbox order by id desc limit 1");
    }

    public static Uni<Optional<Long>> oldestId(Transaction tx) {
        return tx.sql().first(Long.class, "select id from outbox order by id limit 1");
    }

    static Uni<Backlog> measure(Transaction tx) {
        return tx.sql().one(Backlog.class, MEASURE);
    }

    static Uni<?> forgetOldDeletions(Transaction tx) {
        return tx.sql()
                .execute("delete from past_deletions where " + Ages.over("created_at", "interval '30 days'"))
                .chain(() -> tx.sql().execute(FORGET_FLOOD));
    }

    // The history still has them, and no subscriber should act on a tap so old.
    static Uni<?> dropUnsentTaps(Transaction tx) {
        String sql = "delete from outbox where topic = ?1 and " + Ages.over("created_at", "interval '1 day'");
        return tx.sql().execute(sql, Topics.TRIGGERS);
    }
}
