package dev.showboard.board.cascade;

import dev.showboard.board.boards.Board;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

interface CascadeQueries {
    StatelessSession session();

    @HQL("from Board where id in (select boardId from StoredItem where objectId = :objectId)")
    Uni<List<Board>> boardsShowing(UUID objectId);

    @HQL("select id from StoredItem where boardId = :boardId and objectId = :objectId")
    Uni<List<UUID>> itemsShowing(UUID boardId, UUID objectId);

    @HQL("from Board where showId = :showId order by nameKey")
    Uni<List<Board>> boardsOf(UUID showId);

    @HQL("delete from ObjectCopy where showId = :showId")
    Uni<Integer> deleteObjectsOf(UUID showId);
}
