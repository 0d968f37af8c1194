package dev.showboard.board.boards;

import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

interface BoardQueries {
    StatelessSession session();

    /** How many boards or items one show has, and how many all shows have. */
    @RegisterForReflection
    record Usage(long ofShow, long inAll) {}

    @HQL("select s, b from Board b join ShowCopy s on s.id = b.showId where b.id = :id")
    Uni<List<LockedBoard>> withShow(UUID id);

    @HQL(
            "select b, v from Board b left join Viewport v on v.boardId = b.id where b.showId = :showId order by b.nameKey")
    Uni<List<BoardView.Summary>> inShow(UUID showId);

    @HQL("select id from Board")
    Uni<List<UUID>> allIds();

    @HQL("select id from Board where showId = :showId")
    Uni<List<UUID>> idsInShow(UUID showId);

    @HQL("select name from Board where showId = :showId and nameKey = :key and id <> :except")
    Uni<List<String>> namesWithKey(UUID showId, String key, UUID except);

    @HQL("""
            insert into Viewport (boardId, panX, panY, zoom)
            select :copyId, panX, panY, zoom from Viewport where boardId = :boardId""")
    Uni<Integer> copyViewport(UUID boardId, UUID copyId);

    // A show from before the limits counts as no more than a full one, or it would shut out all the others.
    String USAGE = """
            select coalesce(sum(s.amount) filter (where s.id = :showId), 0L), coalesce(sum(least(s.amount, :full)), 0L)
            """;

    @HQL(USAGE + "from (select showId as id, count(*) as amount from Board group by showId) s")
    Uni<Usage> boardUsage(UUID showId, long full);

    @HQL(USAGE + "from (select showId as id, sum(itemCount) as amount from Board group by showId) s")
    Uni<Usage> itemUsage(UUID showId, long full);
}
