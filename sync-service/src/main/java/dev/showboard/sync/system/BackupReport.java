package dev.showboard.sync.system;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How the containers' backup job last fared. The job writes this row itself. */
@Entity
@Table(name = "backup_report")
class BackupReport {
    @Id
    boolean onlyRow;

    Instant succeededAt;

    @Nullable
    String failure;
}
