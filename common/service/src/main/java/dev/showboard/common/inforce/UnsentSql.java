package dev.showboard.common.inforce;

import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

/** The ids at the two ends of the outbox. It is SQL because the outbox, whose rows only move in bulk, has no entity. */
final class UnsentSql {
    private UnsentSql() {}

    static Uni<Optional<Long>> newest(Transaction tx) {
        return tx.sql().first(Long.class, "select id from outbox order by id desc limit 1");
    }

    static Uni<Optional<Long>> oldest(Transaction tx) {
        return tx.sql().first(Long.class, "select id from outbox order by id limit 1");
    }
}
