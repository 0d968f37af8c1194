package dev.showboard.showobject.shows;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.limits.Limit;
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

    // Smaller growth in several shows at once cannot pass the installation's limit, thanks to its last fifth.
    private static final long LARGE_GROWTH = 1 << 20;

    @Id
    UUID id;

    String name;
    long version;
    int objectCount;
    long objectBytes;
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

    /** Fails if the show may not grow so. One that is over a limit may always shrink, or change without growing. */
    public Uni<Void> requireRoomFor(Transaction tx, int count, long bytes) {
        if (count > 0 && objectCount + count > MAX_OBJECTS) {
            throw ErrorCode.TOO_LARGE.because("A show holds at most " + MAX_OBJECTS + " objects.");
        }
        if (bytes <= 0) {
            return Steps.done();
        }
        // A show from before the limits counts as no more than a full one, or it would shut out all the others.
        String others = "select cast(coalesce(sum(least(object_bytes, ?2)), 0) as bigint) from shows where id <> ?1";
        long own = objectBytes + bytes;
        return tx.one(Long.class, others, id, Limit.OBJECT_BYTES.forShow())
                .invoke(theirs -> Limit.OBJECT_BYTES.requireForShow(own, theirs + own))
                .replaceWithVoid();
    }

    /** Counts the growth, which may be negative, or fails as {@link #requireRoomFor} does. */
    public Uni<Void> grow(Transaction tx, int count, long bytes) {
        return Steps.done()
                .call(() -> bytes < LARGE_GROWTH ? Steps.done() : tx.call("pg_advisory_xact_lock(2)"))
                .chain(() -> requireRoomFor(tx, count, bytes))
                .chain(() -> {
                    objectCount += count;
                    // A replica of an earlier release adds objects without counting their bytes.
                    objectBytes = objectCount == 0 ? 0 : Math.max(0, objectBytes + bytes);
                    return count == 0 && bytes == 0 ? Steps.done() : tx.update(this);
                });
    }

    /** Stores a new show, if the installation has room for one. */
    Uni<Void> insert(Transaction tx) {
        return tx.one(Long.class, "select count(*) from shows")
                .invoke(count -> Limit.SHOWS.requireInAll(count + 1))
                .chain(() -> tx.insert(this));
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
