package dev.showboard.trigger.record.history;

import dev.showboard.common.json.Json;
import dev.showboard.trigger.record.journal.Trigger;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A row of the history. {@code data} is the whole trigger as JSON, and the rest is for finding it. */
@Entity
@Table(name = "history")
public class StoredTrigger {
    @Id
    long sequence;

    UUID triggerId;
    Instant at;
    UUID showId;

    @Nullable
    UUID objectId;

    UUID deviceId;
    String outcome;
    String words;
    String data;
    boolean beforeRestore;

    public long sequence() {
        return sequence;
    }

    public Trigger trigger() {
        return Json.read(data, Trigger.class);
    }
}
