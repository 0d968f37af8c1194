package dev.showboard.showobject.shows;

import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.UUID;

/** A show as stored. Its row is also the lock that puts the show's changes, and so its events, in one order. */
@Entity
@Table(name = "shows")
public class Show {
    public static final int MAX_OBJECTS = 100_000;

    @Id
    UUID id;

    String name;
    long version;
    int objectCount;
    boolean locked;

    @RegisterForReflection
    public record View(UUID id, String name, long version, boolean locked) {}

    static Show named(String name) {
        Show show = new Show();
        show.id = UUID.randomUUID();
        show.name = name;
        show.version = 1;
        return show;
    }

    /** For a request that names the show in its query, and only reads. */
    public static Uni<Show> requireNamed(Transaction tx, UUID id) {
        return tx.require(Show.class, id, () -> Problem.unknownShow(id));
    }

    /** For a request that names the show in its body. */
    public static Uni<Show> lockNamed(Transaction tx, UUID id) {
        return lock(tx, id)
                .map(show -> show.orElseThrow(() -> Problem.unknownShow(id)))
                .invoke(Show::requireUnlocked);
    }

    /** Against the show lock that an admin sets, which has nothing to do with locking the row. */
    public void requireUnlocked() {
        if (locked) {
            throw Problem.locked();
        }
    }

    public static Uni<Optional<Show>> lock(Transaction tx, UUID id) {
        return tx.first(Show.class, "select * from shows where id = ?1 for no key update", id);
    }

    public String name() {
        return name;
    }

    public void requireRoomFor(int count) {
        if (objectCount + count > MAX_OBJECTS) {
            throw ErrorCode.TOO_LARGE.because("A show holds at most " + MAX_OBJECTS + " objects.");
        }
    }

    public Uni<Void> countNewObjects(Transaction tx, int count) {
        requireRoomFor(count);
        objectCount += count;
        return tx.update(this);
    }

    public Uni<Void> countDeletedObject(Transaction tx) {
        objectCount--;
        return tx.update(this);
    }

    public ShowChanged changed() {
        return new ShowChanged(id, version, name, locked);
    }

    ShowDeleted deleted() {
        return new ShowDeleted(id, version + 1);
    }

    View view() {
        return new View(id, name, version, locked);
    }
}
