package dev.showboard.common.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.common.async.Steps;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class DeletionTest {
    @Inject
    Database database;

    private final List<Note> notes = List.of(new Note(), new Note());

    @Test
    void overlappingDeletionsEachFinishWhenTheirRowIsGone() throws SQLException {
        List<CompletableFuture<Void>> deletions = overlap(Transaction::delete);

        deletions.forEach(CompletableFuture::join);
        assertThat(Sql.count("notes where id in ('%s', '%s')".formatted(notes.get(0).id, notes.get(1).id)))
                .isZero();
    }

    /** When this fails, the library is mended, and Transaction.delete can call the session. */
    @Test
    void throughTheSessionTheFirstOfTwoNeverFinishes() throws SQLException {
        CompletableFuture<Void> giveUp = new CompletableFuture<>();
        List<CompletableFuture<Void>> deletions = overlap((tx, note) -> {
            Context own = Vertx.currentContext();
            Uni<Void> abandoned =
                    Uni.createFrom().completionStage(giveUp.copy()).emitOn(task -> own.runOnContext(now -> task.run()));
            return Uni.combine().any().of(tx.session().delete(note), abandoned);
        });

        // PostgreSQL has nothing left to wait for, so the first has had its answer.
        Eventually.check(
                () -> assertThat(Sql.count("pg_locks where not granted")).isZero());
        assertThatThrownBy(() -> deletions.get(0).get(2, TimeUnit.SECONDS))
                .isInstanceOf(java.util.concurrent.TimeoutException.class);
        giveUp.complete(null);
    }

    /** Holds both rows until both deletions wait for them, then lets the second go before the first. */
    private List<CompletableFuture<Void>> overlap(BiFunction<Transaction, Note, Uni<Void>> delete) throws SQLException {
        database.transaction(tx -> Steps.inOrder(notes, tx::insert)).await().indefinitely();
        List<CompletableFuture<Void>> deletions = new ArrayList<>();
        try (Connection first = Sql.connect();
                Connection second = Sql.connect()) {
            for (Connection holder : List.of(first, second)) {
                Note note = notes.get(deletions.size());
                holder.setAutoCommit(false);
                holder.createStatement().execute("select 1 from notes where id = '" + note.id + "' for update");
                deletions.add(database.transaction(tx -> delete.apply(tx, note)).subscribeAsCompletionStage());
                Eventually.check(() ->
                        assertThat(Sql.count("pg_locks where not granted")).isEqualTo(deletions.size()));
            }
            second.rollback();
            Eventually.check(() -> assertThat(deletions.get(1)).isDone());
            first.rollback();
        }
        return deletions;
    }
}
