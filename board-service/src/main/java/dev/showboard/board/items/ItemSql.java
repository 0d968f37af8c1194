package dev.showboard.board.items;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.BoardChanged.Item;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/** Bulk writes: one statement for thousands of items, where Hibernate would send one for each. */
public final class ItemSql {
    private ItemSql() {}

    /** Fails with a unique violation if an id is in use, on any board. */
    public static Uni<?> insert(Transaction tx, UUID boardId, List<Item> items) {
        String sql = """
                insert into items (id, board_id, object_id, x, y, width, height, action, toggle, confirm)
                select id, ?1, "objectId", x, y, width, height, upper(action), toggle, confirm
                from json_to_recordset(cast(cast(?2 as text) as json))
                    as given (id uuid, "objectId" uuid, x integer, y integer, width integer, height integer,
                        action text, toggle boolean, confirm boolean)""";
        return items.isEmpty() ? Steps.done() : tx.sql().execute(sql, boardId, Json.write(items));
    }

    public static Uni<?> copy(Transaction tx, UUID fromBoard, UUID toBoard) {
        String sql = """
                insert into items (id, board_id, object_id, x, y, width, height, action, toggle, confirm)
                select gen_random_uuid(), ?2, object_id, x, y, width, height, action, toggle, confirm
                from items where board_id = ?1""";
        return tx.sql().execute(sql, fromBoard, toBoard);
    }

    public static Uni<?> delete(Transaction tx, List<UUID> ids) {
        String sql = "delete from items where id = any(?1)";
        return ids.isEmpty() ? Steps.done() : tx.sql().execute(sql, (Object) ids.toArray(UUID[]::new));
    }
}
