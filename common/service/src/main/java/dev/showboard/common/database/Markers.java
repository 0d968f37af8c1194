package dev.showboard.common.database;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/**
 * A service's copy of a deleted object stays as a marker, so that a repeated event cannot revive it. It can go once
 * Kafka no longer holds any such event.
 */
public final class Markers {
    private static final String FORGET = """
        with noted as (
            insert into marker_ages (id) select id from objects where %1$s on conflict do nothing
        ), aged as (
            delete from marker_ages where %2$s returning id
        ), forgotten as (
            delete from objects where id in (select id from aged) and %1$s returning id
        )
        select id from forgotten""";

    private Markers() {}

    /** {@code isMarker} is a condition on the table {@code objects}. Gives the ids that are now forgotten. */
    public static Uni<List<UUID>> forgetOld(Transaction tx, String isMarker) {
        return tx.sql().list(UUID.class, FORGET.formatted(isMarker, Ages.over("since", "interval '30 days'")));
    }
}
