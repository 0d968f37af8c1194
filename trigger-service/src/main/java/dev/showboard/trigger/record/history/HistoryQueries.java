package dev.showboard.trigger.record.history;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny;

public interface HistoryQueries {
    Mutiny.StatelessSession session();

    String SENT_AFTER = "from StoredTrigger where outcome = 'sent' and not beforeRestore and sequence > :after";

    @HQL(SENT_AFTER + " order by sequence limit :most")
    Uni<List<StoredTrigger>> sent(long after, int most);

    @HQL(SENT_AFTER + " and showId = :showId order by sequence limit :most")
    Uni<List<StoredTrigger>> sentInShow(UUID showId, long after, int most);

    @HQL("select coalesce(max(sequence), 0) from StoredTrigger")
    Uni<Long> lastSequence();

    @HQL("delete from StoredTrigger where showId = :showId")
    Uni<Integer> deleteShow(UUID showId);

    @HQL("select days from StoredRetention")
    Uni<Integer> retentionDays();

    @HQL("update StoredRetention set days = :days")
    Uni<Integer> setRetention(int days);
}
