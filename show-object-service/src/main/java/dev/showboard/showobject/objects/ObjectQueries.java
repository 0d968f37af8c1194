package dev.showboard.showobject.objects;

import dev.showboard.common.events.ObjectType;
import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

interface ObjectQueries {
    StatelessSession session();

    @HQL("from ShowObject where showId = :showId and type = :type and array_position(members, :member) > 0")
    Uni<List<ShowObject>> holding(UUID showId, ObjectType type, UUID member);

    @HQL(
            "select number from ShowObject where showId = :showId and type = :type and number between :low and :high and cue is null")
    Uni<List<BigDecimal>> numbersBetween(UUID showId, ObjectType type, BigDecimal low, BigDecimal high);

    @HQL(
            "select id from ShowObject where showId = :showId and type = :type and number = :number and coalesce(cue, 0) = :cue")
    Uni<List<UUID>> numbered(UUID showId, ObjectType type, BigDecimal number, BigDecimal cue);
}
