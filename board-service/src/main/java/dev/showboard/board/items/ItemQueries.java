package dev.showboard.board.items;

import dev.showboard.common.events.BoardChanged.Item;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

public interface ItemQueries {
    StatelessSession session();

    @HQL("""
            select id, objectId, x, y, width, height, action, toggle, confirm
            from StoredItem where boardId = :boardId order by y, x""")
    Uni<List<Item>> onBoard(UUID boardId);

    // The board is checked here and not in the query, where it could lead the planner to read the whole board.
    default Uni<List<Item>> named(UUID boardId, Set<UUID> ids) {
        return session()
                .get(StoredItem.class, ids.toArray())
                .map(rows -> rows.stream()
                        .filter(row -> row != null && row.boardId.equals(boardId))
                        .map(StoredItem::item)
                        .toList());
    }
}
