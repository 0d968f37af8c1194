package dev.showboard.trigger.record.history;

import dev.showboard.common.database.Transaction;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.WireNames;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A filter as a query. It names only the conditions that are given, so that PostgreSQL can choose its index by them. */
final class HistorySearch {
    private HistorySearch() {}

    /** Each trigger's JSON, newest first. */
    static Uni<List<String>> run(Transaction tx, HistoryFilter filter, int limit) {
        CriteriaBuilder is = tx.session().getFactory().getCriteriaBuilder();
        CriteriaQuery<String> query = is.createQuery(String.class);
        Root<StoredTrigger> row = query.from(StoredTrigger.class);
        Path<Instant> at = row.get(StoredTrigger_.at);
        List<Predicate> all = new ArrayList<>(List.of(is.equal(row.get(StoredTrigger_.showId), filter.showId())));
        filter.before()
                .ifPresent(before -> all.add(
                        Ids.isId(before)
                                ? is.lessThan(at, timeOf(is, query, UUID.fromString(before)))
                                : is.lessThan(at, Instant.parse(before))));
        filter.since().ifPresent(since -> all.add(is.greaterThanOrEqualTo(at, since)));
        filter.outcome().ifPresent(one -> all.add(is.equal(row.get(StoredTrigger_.outcome), WireNames.of(one))));
        filter.deviceId().ifPresent(id -> all.add(is.equal(row.get(StoredTrigger_.deviceId), id)));
        filter.objectId().ifPresent(id -> all.add(is.equal(row.get(StoredTrigger_.objectId), id)));
        filter.search().ifPresent(text -> all.add(is.gt(is.locate(row.get(StoredTrigger_.words), text), 0)));
        query.select(row.get(StoredTrigger_.data)).where(all).orderBy(is.desc(at));
        return tx.session().createQuery(query).setMaxResults(limit).getResultList();
    }

    private static Subquery<Instant> timeOf(CriteriaBuilder is, CriteriaQuery<?> query, UUID triggerId) {
        Subquery<Instant> time = query.subquery(Instant.class);
        Root<StoredTrigger> row = time.from(StoredTrigger.class);
        return time.select(is.greatest(row.get(StoredTrigger_.at)))
                .where(is.equal(row.get(StoredTrigger_.triggerId), triggerId));
    }
}
