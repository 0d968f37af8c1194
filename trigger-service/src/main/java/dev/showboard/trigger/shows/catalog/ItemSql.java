package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.events.Event;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import io.smallrye.mutiny.Uni;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/** The items in the database. A repeated event is followed by all that followed it before, so none is checked for age. */
final class ItemSql {
    private static final String UPSERT = """
            insert into items select cast(item ->> 'id' as uuid), ?1, ?2, cast(item as text)
            from json_array_elements(cast(cast(?3 as text) as json)) as item
            on conflict (id) do update set show_id = excluded.show_id, board_id = excluded.board_id, data = excluded.data""";
    private static final String CLEAR = "delete from items where board_id = ?1";

    private ItemSql() {}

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

    static Uni<List<UUID>> boardsOf(Transaction tx, UUID showId) {
        return tx.list(UUID.class, "select distinct board_id from items where show_id = ?1", showId);
    }

    /** In parts, for {@link #parse}. */
    static Uni<List<String>> itemsOn(Transaction tx, UUID boardId) {
        return tx.list(String.class, """
                select string_agg(concat_ws(' ', id, item ->> 'objectId', item ->> 'action', item ->> 'toggle' = 'true'), ',')
                from (select id, cast(data as jsonb) as item, row_number() over () / 2000 as part from items where board_id = ?1) tiles
                group by part""", boardId);
    }

    static List<Item> parse(String part) {
        return Arrays.stream(part.split(",", -1))
                .map(item -> item.split(" ", -1))
                .map(words -> new Item(
                        UUID.fromString(words[0]),
                        UUID.fromString(words[1]),
                        WireNames.parse(Action.class, "action", words[2]),
                        words.length > 3 && words[3].equals("t")))
                .toList();
    }

    /** What the show's items would take in memory. */
    static Uni<Long> bytesOf(Transaction tx, UUID showId) {
        String sql = "select count(*) * " + ItemList.ITEM_BYTES + " + count(distinct board_id) * " + Items.BOARD_BYTES
                + " from items where show_id = ?1";
        return tx.one(Long.class, sql, showId);
    }
}
