package dev.showboard.board.items;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Reads and writes items in sets, so that an edit costs what it touches and not the size of its board. */
public final class ItemSql {
    private static final String GIVEN = """
            json_to_recordset(cast(cast(?2 as text) as json))
                as given (id uuid, "objectId" uuid, x integer, y integer, width integer, height integer, action text,
                    toggle boolean, confirm boolean)""";

    private ItemSql() {}

    public static Uni<List<Item>> on(Transaction tx, UUID boardId) {
        return tx.list(StoredItem.class, "select * from items where board_id = ?1 order by y, x", boardId)
                .map(rows -> rows.stream().map(StoredItem::item).toList());
    }

    public static Uni<List<Item>> named(Transaction tx, UUID boardId, Set<UUID> ids) {
        // The board is checked here and not in SQL, where it could lead the planner to read the whole board.
        return tx.list(
                        StoredItem.class,
                        "select * from items where id = any(cast(cast(?1 as text) as uuid[]))",
                        Transaction.array(ids))
                .map(rows -> rows.stream()
                        .filter(row -> row.boardId.equals(boardId))
                        .map(StoredItem::item)
                        .toList());
    }

    /** Fails with a unique violation if an id is in use, on any board. */
    public static Uni<?> insert(Transaction tx, UUID boardId, List<Item> items) {
        String sql = """
                insert into items (id, board_id, object_id, x, y, width, height, action, toggle, confirm)
                select id, ?1, "objectId", x, y, width, height, upper(action), toggle, confirm from\s""" + GIVEN;
        return items.isEmpty()
                ? Steps.done()
                : tx.execute(
                        sql, boardId, Json.write(items.stream().map(Item::flat).toList()));
    }

    public static Uni<?> copy(Transaction tx, UUID fromBoard, UUID toBoard) {
        String sql = """
                insert into items (id, board_id, object_id, x, y, width, height, action, toggle, confirm)
                select gen_random_uuid(), ?2, object_id, x, y, width, height, action, toggle, confirm
                from items where board_id = ?1""";
        return tx.execute(sql, fromBoard, toBoard);
    }

    public static Uni<?> delete(Transaction tx, Collection<UUID> ids) {
        return ids.isEmpty()
                ? Steps.done()
                : tx.execute(
                        "delete from items where id = any(cast(cast(?1 as text) as uuid[]))", Transaction.array(ids));
    }

    public static Uni<List<UUID>> boardsShowing(Transaction tx, UUID objectId) {
        return tx.list(UUID.class, "select distinct board_id from items where object_id = ?1", objectId);
    }

    public static Uni<List<UUID>> idsShowing(Transaction tx, UUID boardId, UUID objectId) {
        return tx.list(UUID.class, "select id from items where board_id = ?1 and object_id = ?2", boardId, objectId);
    }
}
