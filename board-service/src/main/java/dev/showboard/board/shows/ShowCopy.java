package dev.showboard.board.shows;

import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.intake.NotHeardOf;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/**
 * What this service knows of a show. Every change to the show's boards and objects takes this row's lock first, which
 * orders their events and keeps an item from being added while its object is being deleted.
 */
@Entity
@Table(name = "shows")
public class ShowCopy {
    @Id
    UUID id;

    long revision;
    boolean deleted;
    long version;
    boolean locked;

    public UUID id() {
        return id;
    }

    public boolean isDeleted() {
        return deleted;
    }

    /** Against the show lock that an admin sets. The word that it has been lifted may be on its way. */
    public void requireUnlocked() {
        if (locked) {
            throw new NotHeardOf(Problem.locked());
        }
    }

    /** False for a stale event, which changes nothing. */
    public boolean note(ShowChanged event) {
        if (event.version() <= version) {
            return false;
        }
        version = event.version();
        locked = event.locked();
        return true;
    }

    public long nextRevision() {
        return ++revision;
    }

    public void markDeleted() {
        deleted = true;
    }
}
