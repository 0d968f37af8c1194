package dev.showboard.sync.records;

import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;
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

    static Uni<SyncedShow> noteAndLock(Transaction tx, UUID id) {
        String lock = "select * from shows where id = ?1 for no key update";
        return tx.first(SyncedShow.class, lock, id)
                .chain(found -> found.isPresent()
                        ? Uni.createFrom().item(found.get())
                        : tx.execute("insert into shows (id) values (?1) on conflict do nothing", id)
                                .chain(() -> tx.one(SyncedShow.class, lock, id)));
    }

    /** Saves the clock, and has the commit tell every replica. */
    Uni<?> announce(Transaction tx, String channel) {
        return tx.execute(
                "update shows set clock = ?2, known = ?3, deleted = ?4 where id = ?1 returning pg_notify(?5, cast(id as text)) is null",
                id,
                clock,
                known,
                deleted,
                channel);
    }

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
