package dev.showboard.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.events.DeviceRevoked;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.RepairWanted;
import dev.showboard.common.events.Topics;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class FailingEventsTest {
    @AfterEach
    void mend() throws SQLException {
        Sql.run("drop function if exists refuse cascade");
    }

    @ParameterizedTest
    @ValueSource(strings = {"raise_exception", "check_violation", "deadlock_detected"})
    void oneThatAlwaysFailsIsSetAsideAloneAndItsShowIsAskedFor(String fault) throws SQLException {
        UUID show = Bus.newShow();
        UUID poisoned = UUID.randomUUID();
        refuse("objects", "new.id = '" + poisoned + "'", fault);

        UUID before = Bus.newObject(show, ObjectType.SCENE, "1");
        Bus.publish(Bus.object(show, poisoned, 1, ObjectType.SCENE, "2"));
        UUID after = Bus.newObject(show, ObjectType.SCENE, "3");

        assertThat(Bus.events(Topics.DEVICES, show, 1).get(0).path("type").asText())
                .isEqualTo("showboard.RepairWanted");
        awaitRows("objects where id in ('" + before + "', '" + after + "')", 2);
        assertThat(deadLettersOf(show)).singleElement().asString().contains(poisoned.toString());
    }

    @Test
    void oneThatHangsHoldsUpNoOtherShowAndNoRevocationAndIsNotLost() throws SQLException {
        UUID show = Bus.newShow();
        awaitRows("shows where id = '" + show + "'", 1);
        UUID device = UUID.randomUUID();
        try (Connection holder = Sql.connect();
                Statement lock = holder.createStatement()) {
            holder.setAutoCommit(false);
            lock.execute("select 1 from shows where id = '" + show + "' for update");
            Bus.newObject(show, ObjectType.SCENE, "1");
            awaitRows("doubted_copies where show_id = '" + show + "'", 1);

            Bus.newObject(show, ObjectType.SCENE, "2");
            UUID elsewhere = Bus.newObject(Bus.newShow(), ObjectType.SCENE, "1");
            Bus.publish(new DeviceRevoked(device));

            awaitRows("objects where id = '" + elsewhere + "'", 1);
            awaitRows("revoked_devices where id = '" + device + "'", 1);
        }
        awaitRows("objects where show_id = '" + show + "'", 2);
        awaitRows("doubted_copies where show_id = '" + show + "'", 0);
        assertThat(deadLettersOf(show)).isEmpty();
    }

    @Test
    void noneIsBlamedWhileTheDatabaseTakesNoWriteAtAll() throws SQLException {
        UUID show = Bus.newShow();
        Sql.run("drop sequence if exists refusals; create sequence refusals");
        Sql.run("""
                create function refuse() returns trigger language plpgsql as $$
                begin perform nextval('refusals'); raise read_only_sql_transaction; end $$;
                create trigger refuse before insert on objects execute function refuse();
                create trigger refuse before insert on doubted_copies execute function refuse()""");

        UUID object = Bus.newObject(show, ObjectType.SCENE, "1");
        // Six attempts, each with its probe, take longer than an event may fail.
        awaitRows("refusals where last_value >= 12", 1);
        mend();

        awaitRows("objects where id = '" + object + "'", 1);
        assertThat(deadLettersOf(show)).isEmpty();
    }

    @Test
    void anUnreadableRecordOfAShowHasThatShowAskedFor() {
        UUID show = Bus.newShow();

        Bus.publishRaw(Topics.SHOW_OBJECTS, show.toString(), "{\"specversion\":");

        assertThat(Bus.events(Topics.DEVICES, show, 1)).hasSize(1);
    }

    @Test
    void itPublishesItsOwnPartOfAShowThatIsAskedFor() {
        TestBoard board = new TestBoard();
        UUID item = board.place(0, 0, 1, 1);

        Bus.publish(new RepairWanted(board.show));

        var again = Bus.events(Topics.BOARDS, board.show, 3).get(2).path("data");
        assertThat(again.path("whole").asBoolean()).isTrue();
        assertThat(again.at("/items/0/id").asText()).isEqualTo(item.toString());
    }

    private static void refuse(String table, String condition, String fault) throws SQLException {
        Sql.run("create function refuse() returns trigger language plpgsql as $$ begin raise " + fault + "; end $$;"
                + "create trigger refuse before insert on " + table + " for each row when (" + condition
                + ") execute function refuse()");
    }

    private static void awaitRows(String rows, long count) {
        Eventually.check(() -> assertThat(Sql.count(rows)).as(rows).isEqualTo(count));
    }

    private static List<String> deadLettersOf(UUID show) {
        return Bus.records(Topics.DEAD_LETTERS).stream()
                .map(letter -> letter.value())
                .filter(letter -> letter.contains(show.toString()))
                .toList();
    }
}
