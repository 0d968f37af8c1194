package dev.showboard.board.edits;

import dev.showboard.common.database.Ages;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Housekeeping;
import dev.showboard.common.database.Transaction;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Forgets applied edits. A row's true age and its rank within its show are both worked out by SQL. */
@Singleton
class OldEditsSql {
    private static final long KEPT_PER_SHOW = 1_000_000;

    private static final String FORGET_OLD =
            "delete from applied_edits where " + Ages.over("applied_at", "interval '30 days'");

    private static final String FORGET_FLOOD = """
            delete from applied_edits where ctid = any(array(
                select place from (
                    select edits.ctid as place, row_number() over (partition by show_id order by applied_at desc) as age
                    from applied_edits edits join boards on boards.id = board_id
                    where (select count(*) from applied_edits) > ?1
                ) ranked where age > ?1
            ))""";

    void start(@Observes StartupEvent event, Housekeeping housekeeping, Database database) {
        housekeeping.schedule("forget old edit ids", tx -> tx.sql().execute(FORGET_OLD));
        housekeeping.schedule(
                "forget a flood of edit ids", () -> database.longTransaction(tx -> forgetAllBut(tx, KEPT_PER_SHOW)));
    }

    static Uni<Integer> forgetAllBut(Transaction tx, long perShow) {
        return tx.sql().execute(FORGET_FLOOD, perShow);
    }
}
