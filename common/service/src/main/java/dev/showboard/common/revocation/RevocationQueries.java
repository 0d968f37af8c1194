package dev.showboard.common.revocation;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

interface RevocationQueries {
    StatelessSession session();

    @HQL("select count(*) from RevokedDevice")
    Uni<Long> count();

    /** None is ever removed, so the same count means that there is nothing new to read. */
    @HQL("select id from RevokedDevice where (select count(*) from RevokedDevice) <> :known")
    Uni<List<UUID>> allUnlessCountIs(long known);
}
