package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.events.Event;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** A show's row. A deleted show keeps it, so that a repeated event cannot revive the show. */
@Entity
@Table(name = "shows")
class StoredShow {
    @Id
    UUID id;

    boolean deleted;
    long version;
    String name;

    Event asEvent() {
        return deleted ? new ShowDeleted(id, 0) : new ShowChanged(id, version, name);
    }
}
