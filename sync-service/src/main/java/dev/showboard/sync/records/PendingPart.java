package dev.showboard.sync.records;

import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.UUID;

/** A part of a large board change, held back until all are here. */
@Entity
@Table(name = "pending_parts")
@IdClass(PendingPart.Key.class)
class PendingPart {
    record Key(UUID showId, long revision, int part) {}

    @Id
    UUID showId;

    @Id
    long revision;

    @Id
    int part;

    String event;

    static PendingPart of(BoardChanged change) {
        PendingPart row = new PendingPart();
        row.showId = change.showId();
        row.revision = change.revision();
        row.part = change.part();
        row.event = Json.write(change);
        return row;
    }
}
