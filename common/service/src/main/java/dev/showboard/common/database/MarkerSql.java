package dev.showboard.common.database;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/**
 * A service's copy of a deleted object stays as a marker, so that a repeated event cannot revive it. It can go once
 * Kafka no longer holds any such event. This is SQL because each statement sifts a whole table. {@code isMarker} is a
 * condition on the table {@code objects}.
 */
public final class MarkerSql {
    public static final long KEPT_PER_SHOW = 200_000;

    private static final String FORGET = """
        with noted as (
            insert into marker_ages (id) select id from objects where %1$s on conflict do nothing
        ), aged as (
            delete from marker_ages where %2$s returning id
        ), forgotten as (
            delete from objects where id in (select id from aged) and %1$s returning id
        )
        select id from forgotten""";
    // A marker that housekeeping has not seen yet has no age, and so stays.
    private static final String FORGET_FLOOD = """
            with ranked as (
                select id, row_number() over (partition by show_id order by since desc) as age
                from marker_ages join objects using (id) where %s
            ), forgotten as (
                delete from objects where id in (select id from ranked where age > ?1) returning id
            )
            delete from marker_ages where id in (select id from forgotten)""";

    private MarkerSql() {}

    /** Gives the ids that are now forgotten. */
    public static Uni<List<UUID>> forgetOld(Transaction tx, String isMarker) {
        return tx.sql().list(UUID.class, FORGET.formatted(isMarker, Ages.over("since", "interval '30 days'")));
    }

    /** Days alone would not stop a script that makes and deletes objects from filling the disk. */
    public static Uni<?> forgetFlood(Transaction tx, String isMarker, long keptPerShow) {
        return tx.sql().execute(FORGET_FLOOD.formatted(isMarker), keptPerShow);
    }
}
