package dev.showboard.trigger.record.history;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Ages;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import dev.showboard.trigger.record.journal.Tap;
import dev.showboard.trigger.record.journal.Trigger;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;

/** What HQL cannot say: a bulk insert that skips repeats, and deleting by true age or by a fair share. */
public final class HistorySql {
    private static final int BYTES_PER_TRIGGER = 2_048;
    private static final String INSERT = """
            with added as (
                insert into history (trigger_id, at, show_id, object_id, device_id, outcome, words, data, before_restore)
                select cast(entry ->> 0 as uuid), cast(entry ->> 1 as timestamptz), cast(entry ->> 2 as uuid),
                    cast(nullif(entry ->> 3, '') as uuid), cast(entry ->> 4 as uuid), entry ->> 5, entry ->> 6, entry ->> 7, ?2
                from json_array_elements(cast(cast(?1 as text) as json)) with ordinality as entries (entry, place)
                order by place
                on conflict do nothing returning trigger_id
            )
            select trigger_id from added""";
    private static final String FORGET_OLD =
            "delete from history where " + Ages.over("at", "make_interval(days => (select days from retention))");

    // Reading the whole table is spared while its size and its span of numbers show that it is short enough.
    private static final String MAY_BE_DUE = """
            select pg_try_advisory_xact_lock(3) and (
                coalesce(max(sequence) - min(sequence) + 1, 0) + pg_table_size('history') / ?2 > ?1)
            from history""";

    // Each device's triggers are numbered from its newest, then dealt out in turn within the show, and then among the
    // shows.
    private static final String FORGET_EXCESS = """
            with sized as (
                select sequence, show_id, device_id, 1 + octet_length(data) / ?2 as size from history
            ), by_device as (
                select *, sum(size) over (partition by show_id, device_id order by sequence desc) as place from sized
            ), by_show as (
                select sequence, size, sum(size) over (partition by show_id order by place, sequence desc) as place
                from by_device
            ), in_all as (
                select sequence, sum(size) over (order by place, sequence desc) as place from by_show
            )
            delete from history where sequence = any(array(select sequence from in_all where place > ?1))""";

    private HistorySql() {}

    /** Gives the ids of those that the history did not have yet. Each must name its show. */
    public static Uni<List<UUID>> insert(Transaction tx, List<Trigger> triggers, boolean beforeRestore) {
        List<List<Object>> rows = triggers.stream().map(HistorySql::row).toList();
        return tx.sql().list(UUID.class, INSERT, Json.write(rows), beforeRestore);
    }

    static Uni<Integer> forgetOld(Transaction tx) {
        return tx.sql().execute(FORGET_OLD);
    }

    /**
     * The show that has the most loses first, and in it the device that has the most. A trigger with a long answer, as
     * from many consoles, counts as several.
     */
    static Uni<?> forgetExcess(Transaction tx, long kept) {
        return tx.sql()
                .one(Boolean.class, MAY_BE_DUE, kept, (long) BYTES_PER_TRIGGER)
                .call(due -> due
                        ? tx.sql()
                                .execute("set local enable_seqscan = on")
                                .chain(() -> tx.sql().execute(FORGET_EXCESS, kept, BYTES_PER_TRIGGER))
                        : Steps.done());
    }

    private static List<Object> row(Trigger trigger) {
        Tap tap = trigger.tap();
        String words =
                String.join(" ", tap.name(), tap.label(), tap.device().name()).toLowerCase(Locale.ROOT);
        return List.of(
                tap.triggerId(),
                tap.at(),
                requireNonNull(tap.showId()),
                Objects.toString(tap.objectId(), ""),
                tap.device().id(),
                WireNames.of(trigger.result().outcome()),
                words,
                Json.write(trigger));
    }
}
