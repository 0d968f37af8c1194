package dev.showboard.showobject.objects;

import dev.showboard.common.database.Transaction;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.WireNames;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps batches and their members in step: what a member sends is part of what its batches send. */
final class Batches {
    private Batches() {}

    static Uni<Map<UUID, ShowObject>> membersOf(Transaction tx, ShowObject batch) {
        List<UUID> ids = List.of(batch.members);
        if (ids.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return tx.list(
                        ShowObject.class,
                        "select * from objects where show_id = ?1 and id = any(cast(cast(?2 as text) as uuid[]))",
                        batch.showId,
                        Transaction.array(ids))
                .map(ShowObject::byId)
                .invoke(found -> ids.forEach(id -> requirePlayback(id, found.get(id))));
    }

    static Uni<List<ShowObject>> holding(Transaction tx, ShowObject member) {
        return tx.list(
                ShowObject.class,
                "select * from objects where show_id = ?1 and type = 'BATCH' and ?2 = any(members)",
                member.showId,
                member.id);
    }

    static void requirePlayback(UUID id, @Nullable ShowObject member) {
        if (member == null) {
            throw Problem.unknownObject(id);
        }
        List<ObjectType> allowed = Drivers.DEFAULT.description().batchMembers();
        if (!allowed.contains(member.type)) {
            throw Problem.invalid(
                    "members",
                    "of a batch must be " + inWords(allowed) + ", and "
                            + member.command().label() + " is none of them");
        }
        if (!member.command().output().equals(Output.DEFAULT)) {
            throw Problem.invalid(
                    "members",
                    "of a batch cannot have messages or consoles of their own, as "
                            + member.command().label() + " would");
        }
    }

    /** Such as "lists, scenes or macros". */
    private static String inWords(List<ObjectType> types) {
        return types.stream()
                .map(type -> WireNames.of(type) + "s")
                .collect(Collectors.joining(", "))
                .replaceFirst(", (\\w+)$", " or $1");
    }
}
