package dev.showboard.trigger.shows.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** An item's row, without the JSON that only {@link CatalogSql} writes and reads. */
@Entity
@Table(name = "items")
class StoredItem {
    @Id
    UUID id;

    UUID showId;
    UUID boardId;
}
