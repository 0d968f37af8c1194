package dev.showboard.sync.records;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A show, object, board or item as devices get it. {@link RecordsSql} writes them; this is for queries. */
@Entity
@Table(name = "records")
@IdClass(StoredRecord.Key.class)
class StoredRecord {
    record Key(UUID showId, String kind, UUID recordId) {}

    @Id
    UUID showId;

    @Id
    String kind;

    @Id
    @Column(name = "id")
    UUID recordId;

    @Nullable
    UUID boardId;

    long version;
    long clock;
    Instant changedAt;

    /** Null for a tombstone. */
    @Nullable
    String data;
}
