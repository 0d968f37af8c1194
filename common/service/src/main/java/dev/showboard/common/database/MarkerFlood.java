package dev.showboard.common.database;

import io.smallrye.mutiny.Uni;

/** Days alone would not stop a script that makes and deletes objects from filling the disk with {@link Markers}. */
public final class MarkerFlood {
    public static final long KEPT_PER_SHOW = 200_000;

    // A marker that housekeeping has not seen yet has no age, and so stays.
    private static final String FORGET = """
            with ranked as (
                select id, row_number() over (partition by show_id order by since desc) as age
                from marker_ages join objects using (id) where IS_MARKER
            ), forgotten as (
                delete from objects where id in (select id from ranked where age > ?1) returning id
            )
            delete from marker_ages where id in (select id from forgotten)""";

    private MarkerFlood() {}

    /** {@code isMarker} is a condition on the table {@code objects}. */
    public static Uni<?> forget(Transaction tx, String isMarker, long keptPerShow) {
        return tx.sql().execute(FORGET.replace("IS_MARKER", isMarker), keptPerShow);
    }
}
