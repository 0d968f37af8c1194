package dev.showboard.showobject.shows;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

interface ShowQueries {
    String LEASE_END = "instant + 2 minute";
    // A lease that ends later than any can was given while the clock was ahead.
    String LAPSED = "expiresAt not between instant and instant + 1 hour";

    StatelessSession session();

    @HQL("from Show where id not in (select showId from Draft) order by lower(name), id")
    Uni<List<Show>> listed();

    @HQL("select id from Show")
    Uni<List<UUID>> ids();

    @HQL("select count(*) from Show")
    Uni<Long> count();

    @HQL("select coalesce(sum(least(objectBytes, :mostForOne)), 0) from Show where id <> :id")
    Uni<Long> bytesOfOthers(UUID id, long mostForOne);

    @HQL("insert into Draft (showId, expiresAt) values (:id, " + LEASE_END + ")")
    Uni<Integer> beginDraft(UUID id);

    @HQL("update Draft set expiresAt = " + LEASE_END + " where showId = :id")
    Uni<Integer> renewDraft(UUID id);

    @HQL("delete from Draft where showId = :id")
    Uni<Integer> endDraft(UUID id);

    @HQL("select showId from Draft where " + LAPSED)
    Uni<List<UUID>> lapsedDrafts();

    @HQL("delete from Draft where showId = :id and " + LAPSED)
    Uni<Integer> endDraftIfLapsed(UUID id);
}
