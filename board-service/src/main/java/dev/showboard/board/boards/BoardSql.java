package dev.showboard.board.boards;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.UUID;

/** A lock and an upsert, which HQL cannot state. */
final class BoardSql {
    private BoardSql() {}

    /** Empty if there is no such board. */
    static Uni<Optional<UUID>> lockShowOf(Transaction tx, UUID boardId) {
        String sql = "select id from shows where id = (select show_id from boards where id = ?1) for no key update";
        return tx.sql().first(UUID.class, sql, boardId);
    }

    /** Takes no show lock: a view must never hold up an edit. */
    static Uni<Void> saveViewport(Transaction tx, UUID boardId, Viewport.View view) {
        String sql = """
                insert into viewports (board_id, pan_x, pan_y, zoom)
                select id, ?2, ?3, ?4 from boards where id = ?1 for key share
                on conflict (board_id) do update set pan_x = excluded.pan_x, pan_y = excluded.pan_y, zoom = excluded.zoom""";
        return tx.sql()
                .execute(sql, boardId, view.panX(), view.panY(), view.zoom().factor())
                .chain(rows -> rows == 0 ? Uni.createFrom().failure(Board.notFound()) : Steps.done());
    }
}
