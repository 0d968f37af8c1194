package dev.showboard.showobject.shows;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.json.Name;
import dev.showboard.common.limits.Limit;
import dev.showboard.common.outbox.Outbox;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Makes, renames and deletes shows, each together with its event. */
@Singleton
public class Shows {
    private final Database database;
    private final Outbox outbox;

    Shows(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    /** For a request that names the show in its query, and only reads. */
    public static Uni<Show> requireNamed(Transaction tx, UUID id) {
        return tx.require(Show.class, id, () -> Problem.unknownShow(id));
    }

    /** For a request that names the show in its body, and changes its objects. */
    public static Uni<Show> lockNamed(Transaction tx, UUID id) {
        return tx.lock(Show.class, id, () -> Problem.unknownShow(id)).invoke(Show::requireUnlocked);
    }

    /** Drafts too. */
    public static Uni<List<UUID>> ids(Transaction tx) {
        return new ShowQueries_(tx.session()).ids();
    }

    Uni<Show> create(String name) {
        return database.transaction(tx -> insert(tx, Show.named(name)));
    }

    Uni<List<Show>> all() {
        return database.transaction(tx -> new ShowQueries_(tx.session()).listed());
    }

    Uni<Show> get(UUID id) {
        return database.transaction(tx -> tx.require(Show.class, id, () -> Problem.notFound("show")));
    }

    Uni<Show> change(UUID id, Optional<Name> newName, Optional<Boolean> newLock) {
        return database.transaction(tx -> lock(tx, id).call(show -> {
            String name = newName.map(Name::text).orElse(show.name);
            boolean locked = newLock.orElse(show.locked);
            if (show.name.equals(name) && show.locked == locked) {
                return Steps.done();
            }
            if (locked) {
                show.requireUnlocked();
            }
            show.locked = locked;
            return rename(tx, show, name);
        }));
    }

    Uni<Void> delete(UUID id) {
        return database.transaction(
                tx -> lock(tx, id).invoke(Show::requireUnlocked).chain(show -> delete(tx, show)));
    }

    Uni<Show> insert(Transaction tx, Show show) {
        return new ShowQueries_(tx.session())
                .count()
                .invoke(count -> Limit.SHOWS.requireInAll(count + 1))
                .chain(() -> tx.insert(show))
                .chain(() -> outbox.append(tx, show.changed()))
                .replaceWith(show);
    }

    Uni<Void> rename(Transaction tx, Show show, String name) {
        show.name = name;
        show.version++;
        return tx.update(show).chain(() -> outbox.append(tx, show.changed()));
    }

    Uni<Void> delete(Transaction tx, Show show) {
        return tx.delete(show).chain(() -> outbox.append(tx, new ShowDeleted(show.id, show.version + 1)));
    }

    private static Uni<Show> lock(Transaction tx, UUID id) {
        return tx.lock(Show.class, id, () -> Problem.notFound("show"));
    }
}
