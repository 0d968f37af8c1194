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
public final class Batches {
    private Batches() {}

    /** The members of these objects, each of which must be a playback of their show. */
    static Uni<Map<UUID, ShowObject>> membersOf(Transaction tx, List<ShowObject> batches) {
        return ObjectPages.membersOf(tx, batches)
                .invoke(found -> batches.forEach(batch -> {
                    for (UUID id : batch.members) {
                        ShowObject member = found.get(id);
                        requirePlayback(id, member != null && member.showId.equals(batch.showId) ? member : null);
                    }
                }));
    }

    public static void requirePlayback(UUID id, @Nullable ShowObject member) {
        if (member == null) {
            throw Problem.unknownObject(id);
        }
        List<ObjectType> allowed = Drivers.DEFAULT.description().batchMembers();
        if (!allowed.contains(member.type)) {
            throw Problem.invalid(
                    "members",
                    "of a batch must be " + inWords(allowed) + ", and " + member.label() + " is none of them");
        }
        if (!member.command().messages().isEmpty() || member.consoleIds.length > 0) {
            throw Problem.invalid(
                    "members",
                    "of a batch cannot have messages or consoles of their own, as " + member.label() + " would");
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
