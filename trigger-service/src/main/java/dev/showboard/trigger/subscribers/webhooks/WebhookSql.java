package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;

/** HQL cannot lock a table. */
final class WebhookSql {
    private WebhookSql() {}

    /** Until the commit, so that a count stays true. */
    static Uni<?> keepOtherWritersOut(Transaction tx) {
        return tx.sql().execute("lock table webhooks in share row exclusive mode");
    }
}
