package dev.showboard.showobject.shows;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** The lease of a show that is being built. Its time is the database's, which all replicas share. */
@Entity
@Table(name = "drafts")
class Draft {
    @Id
    UUID showId;

    Instant expiresAt;
}
