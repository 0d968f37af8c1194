package dev.showboard.common.intake;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

interface DoubtQueries {
    StatelessSession session();

    /** It may be repeated, when the answer to a commit was lost. */
    @HQL("insert into Doubt (id, showId) values (:id, :showId) on conflict do nothing")
    Uni<Integer> store(UUID id, UUID showId);

    @HQL("select distinct showId from Doubt where id not in :unsettled")
    Uni<List<UUID>> showsToRepair(List<UUID> unsettled);

    @HQL("delete from Doubt where showId = :showId and id not in :unsettled")
    Uni<Integer> deleteSettled(UUID showId, List<UUID> unsettled);
}
