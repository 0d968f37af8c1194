package dev.showboard.showobject.shows;

import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ShowChanged;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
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
    long objectBytes;
    boolean locked;

    public record View(UUID id, String name, long version, boolean locked) {}

    static Show named(String name) {
        Show show = new Show();
        show.id = UUID.randomUUID();
        show.name = name;
        show.version = 1;
        return show;
    }

    /** Against the show lock that an admin sets, which has nothing to do with locking the row. */
    public void requireUnlocked() {
        if (locked) {
            throw Problem.locked();
        }
    }

    public String name() {
        return name;
    }

    public ShowChanged changed() {
        return new ShowChanged(id, version, name, locked);
    }

    View view() {
        return new View(id, name, version, locked);
    }
}
