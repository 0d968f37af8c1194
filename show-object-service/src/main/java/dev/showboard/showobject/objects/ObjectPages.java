package dev.showboard.showobject.objects;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a show's objects about a megabyte at a time, in the order of a list, so that a show of any size can be read. */
public final class ObjectPages {
    private ObjectPages() {}

    public static Uni<Void> forEach(Transaction tx, UUID showId, Function<List<ShowObject>, Uni<?>> step) {
        return ObjectSql.pagesOf(tx, showId)
                .chain(pages -> Steps.inOrder(pages, ids -> page(tx, ids).call(step)));
    }

    private static Uni<List<ShowObject>> page(Transaction tx, String ids) {
        List<UUID> wanted = Stream.of(ids.split(" ")).map(UUID::fromString).toList();
        return tx.findAll(ShowObject.class, wanted)
                .map(found -> found.stream().sorted(ShowObject.LIST_ORDER).toList());
    }

    /** The members of the page's batches, wherever they stand. */
    public static Uni<Map<UUID, ShowObject>> membersOf(Transaction tx, List<ShowObject> page) {
        Stream<UUID> ids = page.stream().flatMap(object -> Arrays.stream(object.members));
        return tx.findAll(ShowObject.class, ids.distinct().toList()).map(ShowObject::byId);
    }
}
