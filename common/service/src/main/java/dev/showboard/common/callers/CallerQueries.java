package dev.showboard.common.callers;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

interface CallerQueries {
    StatelessSession session();

    @HQL("from StoredCaller where id not in (select id from RevokedDevice)")
    Uni<List<StoredCaller>> notRevoked();

    @HQL("delete from StoredCaller where id in (select id from RevokedDevice)")
    Uni<Integer> forgetRevoked();
}
