package dev.showboard.trigger.record.history;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The one row that says how long triggers are kept. */
@Entity
@Table(name = "retention")
class StoredRetention {
    @Id
    boolean onlyRow;

    int days;
}
