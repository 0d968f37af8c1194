package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.events.Event;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** The tiles in the database. A repeated event is followed by all that followed it before, so none is checked for age. */
final class TileStore {
    private static final String UPSERT = """
            insert into items select cast(item ->> 'id' as uuid), ?1, ?2, cast(item as text)
            from json_array_elements(cast(cast(?3 as text) as json)) as item
            on conflict (id) do update set show_id = excluded.show_id, board_id = excluded.board_id, data = excluded.data""";
    private static final String CLEAR = "delete from items where board_id = ?1";

    private TileStore() {}

    static Uni<?> store(Transaction tx, Event event) {
        if (event instanceof BoardDeleted gone) {
            return tx.execute(CLEAR, gone.boardId());
        }
        if (!(event instanceof BoardChanged change)) {
            return Steps.done();
        }
        return Steps.done()
                .call(() -> change.whole() && change.part() == 1 ? tx.execute(CLEAR, change.boardId()) : Steps.done())
                .call(() -> change.removedItemIds().isEmpty()
                        ? Steps.done()
                        : tx.execute(
                                "delete from items where id = any(cast(cast(?1 as text) as uuid[]))",
                                Transaction.array(change.removedItemIds())))
                .call(() -> change.items().isEmpty()
                        ? Steps.done()
                        : tx.execute(UPSERT, change.showId(), change.boardId(), Json.write(change.items())));
    }

    /** Each board as the JSON of a whole {@link BoardChanged}. */
    static Uni<List<String>> boards(Transaction tx) {
        return tx.list(String.class, """
                select cast(json_build_object('showId', show_id, 'boardId', board_id, 'name', '', 'whole', true, 'part', 1, 'parts', 1,
                    'removedItemIds', json_build_array(), 'items', json_agg(cast(data as json))) as text)
                from items group by show_id, board_id""");
    }
}
