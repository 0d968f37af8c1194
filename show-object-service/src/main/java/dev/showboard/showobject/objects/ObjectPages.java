package dev.showboard.showobject.objects;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.ObjectType;
import io.smallrye.mutiny.Uni;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a show's objects about a megabyte at a time, in the order of a list, so that a show of any size can be read. */
final class ObjectPages {
    private static final String IDS = """
            select cast(array_agg(id) as text) from (
                select id, sum(400 + octet_length(name) + octet_length(messages) + 120 * (cardinality(members) + cardinality(console_ids)))
                    over (order by array_position(string_to_array(?2, ' '), type), number, cue nulls first) / 1000000 as page
                from objects where show_id = ?1
            ) numbered group by page order by page""";
    private static final String ROWS = "select * from objects where id = any(cast(cast(?1 as text) as uuid[]))";
    private static final String TYPES_IN_ORDER =
            Arrays.stream(ObjectType.values()).map(ObjectType::name).collect(Collectors.joining(" "));

    private ObjectPages() {}

    static Uni<Void> forEach(Transaction tx, UUID showId, Function<List<ShowObject>, Uni<?>> step) {
        return tx.list(String.class, IDS, showId, TYPES_IN_ORDER)
                .chain(pages -> Steps.inOrder(
                        pages,
                        ids -> tx.list(ShowObject.class, ROWS, ids)
                                .call(page -> step.apply(page.stream()
                                        .sorted(ShowObject.LIST_ORDER)
                                        .toList()))));
    }

    /** The members of the page's batches, wherever they stand. */
    static Uni<Map<UUID, ShowObject>> membersOf(Transaction tx, List<ShowObject> page) {
        Set<UUID> ids =
                page.stream().flatMap(object -> Arrays.stream(object.members)).collect(Collectors.toSet());
        return ids.isEmpty()
                ? Uni.createFrom().item(Map.of())
                : tx.list(ShowObject.class, ROWS, Transaction.array(ids)).map(ShowObject::byId);
    }
}
