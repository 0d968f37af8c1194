package dev.showboard.sync.records;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

interface RecordQueries {
    StatelessSession session();

    @HQL("select showId from StoredRecord where kind = 'board' and data is not null and recordId in :boardIds")
    Uni<List<UUID>> showsOfBoards(List<UUID> boardIds);

    @HQL(
            "select count(*) from StoredRecord where showId = :showId and kind = 'board' and recordId = :id and data is null")
    Uni<Long> tombstonesOfBoard(UUID showId, UUID id);

    @HQL("""
            update StoredRecord set data = null, version = :revision, clock = :now, changedAt = instant
            where showId = :showId and boardId = :boardId and version < :revision and data is not null""")
    Uni<Integer> buryOlderItems(UUID showId, long now, UUID boardId, long revision);

    @HQL("delete from StoredRecord where showId = :showId")
    Uni<Integer> deleteRecords(UUID showId);

    @HQL("select part from PendingPart where showId = :showId and revision = :revision")
    Uni<List<Integer>> partNumbers(UUID showId, long revision);

    @HQL("select event from PendingPart where showId = :showId and revision = :revision")
    Uni<List<String>> partEvents(UUID showId, long revision);

    @HQL("delete from PendingPart where showId = :showId and revision = :revision")
    Uni<Integer> deleteParts(UUID showId, long revision);

    @HQL("delete from PendingPart where showId = :showId")
    Uni<Integer> deleteAllParts(UUID showId);
}
