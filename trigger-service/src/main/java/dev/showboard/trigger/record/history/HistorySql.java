package dev.showboard.trigger.record.history;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;

/** Cuts a history that has grown too long. The show that has the most loses first, and in it the device that has the most. */
final class HistorySql {
    private static final int BYTES_PER_TRIGGER = 2_048;

    // Reading the whole table is spared while its size and its span of numbers show that it is short enough.
    private static final String MAY_BE_DUE = """
            select pg_try_advisory_xact_lock(3) and (
                coalesce(max(sequence) - min(sequence) + 1, 0) + pg_table_size('history') / ?2 > ?1)
            from history""";

    // Each device's triggers are numbered from its newest, then dealt out in turn within the show, and then among the
    // shows.
    private static final String FORGET = """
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

    /** A trigger with a long answer, as from many consoles, counts as several. */
    static Uni<?> forget(Transaction tx, long kept) {
        return tx.one(Boolean.class, MAY_BE_DUE, kept, (long) BYTES_PER_TRIGGER)
                .call(due -> due
                        ? tx.execute("set local enable_seqscan = on")
                                .chain(() -> tx.execute(FORGET, kept, BYTES_PER_TRIGGER))
                        : Steps.done());
    }
}
