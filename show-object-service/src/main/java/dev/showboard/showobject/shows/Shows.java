package dev.showboard.showobject.shows;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.outbox.Outbox;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Makes, renames and deletes shows. */
@Singleton
public class Shows {
    private final Database database;
    private final Outbox outbox;

    Shows(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    Uni<Show> create(String name) {
        Show show = Show.named(name);
        return database.transaction(tx ->
                show.insert(tx).chain(() -> outbox.append(tx, show.changed())).replaceWith(show));
    }

    Uni<List<Show>> all() {
        return database.transaction(tx -> tx.list(
                Show.class,
                "select * from shows where id not in (select show_id from drafts) order by lower(name), id"));
    }

    public Uni<Show> get(UUID id) {
        return database.transaction(tx -> tx.require(Show.class, id, () -> Problem.notFound("show")));
    }

    Uni<Show> change(UUID id, Optional<String> newName, Optional<Boolean> newLock) {
        return database.transaction(tx -> lock(tx, id).call(show -> {
            String name = newName.orElse(show.name);
            boolean locked = newLock.orElse(show.locked);
            if (show.name.equals(name) && show.locked == locked) {
                return Steps.done();
            }
            if (locked) {
                show.requireUnlocked();
            }
            show.locked = locked;
            show.name = name;
            show.version++;
            return tx.update(show).chain(() -> outbox.append(tx, show.changed()));
        }));
    }

    Uni<Void> delete(UUID id) {
        return database.transaction(tx -> lock(tx, id)
                .invoke(Show::requireUnlocked)
                .call(tx::delete)
                .chain(show -> outbox.append(tx, show.deleted())));
    }

    private static Uni<Show> lock(Transaction tx, UUID id) {
        return Show.lock(tx, id).map(show -> show.orElseThrow(() -> Problem.notFound("show")));
    }
}
