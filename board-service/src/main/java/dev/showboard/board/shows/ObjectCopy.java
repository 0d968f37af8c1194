package dev.showboard.board.shows;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** What this service knows of an object: that items may point at it, and how a thumbnail draws it. */
@Entity
@Table(name = "objects")
class ObjectCopy {
    @Id
    UUID id;

    UUID showId;
    String color;
    boolean outlined;
    boolean deleted;
}
