package dev.showboard.sync.records;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.UUID;

/** A show's clock. It moves under this row's lock, so records become visible in the order of their stamps. */
@Entity
@Table(name = "shows")
public class SyncedShow {
    @Id
    public UUID id;

    UUID lineage;
    long clock;
    public long oldestClock;
    public boolean known;
    public boolean deleted;

    public String clockText(String epoch) {
        return clockPrefix(epoch) + clock;
    }

    /** Empty when a device at that clock needs the whole show. */
    public Optional<Long> continuation(String epoch, String since) {
        String prefix = clockPrefix(epoch);
        if (!since.startsWith(prefix)) {
            return Optional.empty();
        }
        return Optional.of(since.substring(prefix.length()))
                .filter(digits -> digits.matches("[0-9]{1,18}"))
                .map(Long::parseLong)
                .filter(count -> count >= oldestClock && count <= clock);
    }

    private String clockPrefix(String epoch) {
        return epoch + "." + lineage.toString().substring(0, 8) + ".";
    }
}
