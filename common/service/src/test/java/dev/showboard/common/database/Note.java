package dev.showboard.common.database;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "notes")
class Note {
    @Id
    UUID id = UUID.randomUUID();

    String words = "";
}
