package dev.showboard.common.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.common.async.Steps;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class DatabaseTest {
    @Inject
    Database database;

    @Inject
    Mutiny.SessionFactory sessions;

    record Row(UUID id, int number, long count, boolean flag, Instant time, String nothing) {}

    @Test
    void aFailedTransactionLeavesNothingAndRunsNothingAfterwards() throws SQLException {
        Note note = new Note();
        List<String> ran = new ArrayList<>();

        assertThatThrownBy(() -> run(tx -> {
                    tx.afterCommit(() -> ran.add("after"));
                    return tx.insert(note).chain(() -> Uni.createFrom().failure(Problem.locked()));
                }))
                .hasMessage(Problem.locked().detail());

        assertThat(Sql.count("notes where id = '" + note.id + "'")).isZero();
        assertThat(ran).isEmpty();
    }

    @Test
    void aLockKeepsWritersOffButLetsRowsReferToIt() throws SQLException {
        Note note = new Note();
        run(tx -> tx.insert(note));
        String select = "select 1 from notes where id = '" + note.id + "' for ";

        run(tx -> tx.lock(Note.class, note.id)
                .call(() -> Steps.offTheLoop(() -> {
                    Sql.run(select + "key share nowait");
                    return assertThatThrownBy(() -> Sql.run(select + "share nowait"))
                            .hasMessageContaining("lock");
                })));

        assertThat(this.<Optional<Note>>run(tx -> tx.lock(Note.class, UUID.randomUUID())))
                .isEmpty();
    }

    @Test
    void aColumnThatANewerReplicaAddsDisturbsNothing() throws SQLException {
        Note note = new Note();
        run(tx -> tx.insert(note).chain(() -> tx.lock(Note.class, note.id)));

        Sql.run("alter table notes add added integer");

        assertThat(this.<Optional<Note>>run(tx -> tx.lock(Note.class, note.id))).isPresent();
    }

    @Test
    void sqlTakesArraysAndGivesRecords() {
        UUID id = UUID.randomUUID();
        String sql = """
                select id, 1 as number, cast(2 as bigint) as count, true as flag, to_timestamp(3) as time, cast(null as text) as nothing
                from unnest(cast(?1 as uuid[])) as id where id = any(?1) and ?2 = ':x {y} ?3'""";

        assertThat(this.<List<Row>>run(tx -> tx.sql().list(Row.class, sql, new UUID[] {id}, ":x {y} ?3")))
                .containsExactly(new Row(id, 1, 2, true, Instant.ofEpochSecond(3), null));
    }

    /** When the last check fails, the library is mended, and Sql.list can drop its list parameter. */
    @Test
    void repeatedSqlDoesNotFillThePlanCache() {
        assertThat(plansAddedBy(tx -> tx.sql().one(Integer.class, "select 7"))).isLessThan(50);
        assertThat(plansAddedBy(tx -> tx.session()
                        .createNativeQuery("select 7", Integer.class)
                        .getSingleResult()))
                .isGreaterThanOrEqualTo(100);
    }

    private long plansAddedBy(Function<Transaction, Uni<Integer>> query) {
        long before = sessions.getStatistics().getQueryPlanCacheMissCount();
        for (int time = 0; time < 100; time++) {
            assertThat(run(query).intValue()).isEqualTo(7);
        }
        return sessions.getStatistics().getQueryPlanCacheMissCount() - before;
    }

    @Test
    void aSnapshotCannotWrite() {
        assertThatThrownBy(() ->
                        database.snapshot(tx -> tx.insert(new Note())).await().indefinitely())
                .isInstanceOf(RuntimeException.class);
    }

    @Test
    void aLostConnectionIsUnavailableAndBadDataIsNot() {
        assertThatThrownBy(() -> run(tx -> tx.sql().call("pg_terminate_backend(pg_backend_pid())")))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.code()).isEqualTo(ErrorCode.UNAVAILABLE));
        assertThatThrownBy(() -> run(tx -> tx.sql().one(Integer.class, "select 1 / 0")))
                .matches(DatabaseFaults::isBadData);
        assertThat(DatabaseFaults.isPassing(
                        io.vertx.core.Future.failedFuture("Pool closed").cause()))
                .isTrue();
        assertThat(DatabaseFaults.isPassing(new IllegalStateException("A bug"))).isFalse();
    }

    private <T> T run(Function<Transaction, Uni<T>> work) {
        return database.transaction(work).await().indefinitely();
    }
}
