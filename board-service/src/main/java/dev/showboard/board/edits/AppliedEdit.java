package dev.showboard.board.edits;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.UUID;

/** The answer that an edit got, kept for whoever repeats it. The database adds the time. */
@Entity
@Table(name = "applied_edits")
class AppliedEdit {
    @Embeddable
    record Key(UUID boardId, UUID editId) {}

    @EmbeddedId
    Key key;

    long version;

    AppliedEdit() {}

    AppliedEdit(Key key, long version) {
        this.key = key;
        this.version = version;
    }
}
