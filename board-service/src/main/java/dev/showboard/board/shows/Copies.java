package dev.showboard.board.shows;

import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.intake.NotHeardOf;
import io.smallrye.mutiny.Uni;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Finds the shows and objects that a request names. What is missing may be on its way, and what is deleted is not. */
public final class Copies {
    private Copies() {}

    public static Uni<ShowCopy> requireShow(Transaction tx, UUID id) {
        return tx.find(ShowCopy.class, id).map(found -> live(id, found));
    }

    public static Uni<ShowCopy> lockShow(Transaction tx, UUID id) {
        return tx.lock(ShowCopy.class, id).map(found -> live(id, found)).invoke(ShowCopy::requireUnlocked);
    }

    public static Uni<?> requireObjects(Transaction tx, UUID showId, Set<UUID> ids) {
        return tx.findAll(ObjectCopy.class, ids).invoke(found -> {
            Set<UUID> missing = new LinkedHashSet<>(ids);
            for (ObjectCopy object : found) {
                if (object.deleted || !object.showId.equals(showId)) {
                    throw Problem.unknownObject(object.id);
                }
                missing.remove(object.id);
            }
            if (!missing.isEmpty()) {
                throw new NotHeardOf(Problem.unknownObject(missing.iterator().next()));
            }
        });
    }

    private static ShowCopy live(UUID id, Optional<ShowCopy> found) {
        ShowCopy show = found.orElseThrow(() -> new NotHeardOf(Problem.unknownShow(id)));
        if (show.deleted) {
            throw Problem.unknownShow(id);
        }
        return show;
    }
}
