package dev.showboard.common.intake;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** Some of a show's events were acknowledged to Kafka, and may not have taken effect. */
@Entity
@Table(name = "doubted_copies")
class Doubt {
    @Id
    UUID id;

    UUID showId;

    Doubt() {}

    Doubt(UUID showId) {
        this.id = UUID.randomUUID();
        this.showId = showId;
    }
}
