package dev.showboard.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class BoardLimitsTest {
    @AfterEach
    void giveTheRoomBack() throws SQLException {
        Sql.run("delete from boards where name = 'Filler'");
    }

    @Test
    void aShowTakesTwoThousandBoards() throws SQLException {
        TestBoard board = new TestBoard();
        fill(board, 1_998, 0);
        board.create("Last").json(201);

        assertThat(board.create("More").problem(413, "too-large")).contains("boards: 2,000 for a show");
        duplicate(board).problem(413, "too-large");
    }

    @Test
    void aShowWithAllItsTilesTakesNoMoreButCanStillBeEdited() throws SQLException {
        TestBoard board = new TestBoard();
        fill(board, 1, 499_999);
        UUID last = board.place(0, 0, 1, 1);

        assertThat(board.edit(board.add(UUID.randomUUID(), 1, 0, 1, 1)).problem(413, "too-large"))
                .contains("tiles: 500,000 for a show");
        duplicate(board).problem(413, "too-large");
        board.edit(board.add(UUID.randomUUID(), 1, 0, 1, 1), TestBoard.op("remove", last, ""))
                .ok();
    }

    @Test
    void aShowFromBeforeTheLimitsLeavesRoomForSmallerOnes() throws SQLException {
        TestBoard huge = new TestBoard();
        TestBoard other = new TestBoard();
        UUID tile = huge.place(0, 0, 1, 1);
        fill(huge, 50, 100_000);

        huge.edit(TestBoard.op("remove", tile, "")).ok();
        other.place(0, 0, 1, 1);
        fill(other, 1, 125_000);
        assertThat(other.edit(other.add(UUID.randomUUID(), 1, 0, 1, 1)).problem(413, "too-large"))
                .contains("750,000 for the installation");
    }

    private static Answer duplicate(TestBoard board) {
        return Api.post("/boards/" + board.id + "/duplicate", "{'name':'Copy'}");
    }

    private static void fill(TestBoard beside, int boards, int tilesEach) throws SQLException {
        Sql.run("insert into boards select gen_random_uuid(), '" + beside.show
                + "', 'Filler', gen_random_uuid()::text, 1, 1, " + tilesEach + " from generate_series(1, " + boards
                + ")");
    }
}
