package dev.showboard.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class RollingUpgradeTest {
    @Test
    void editsGoOnWhenANewerReplicaAddsColumns() throws SQLException {
        TestBoard board = new TestBoard();
        UUID item = board.place(0, 0, 1, 1);
        try {
            Sql.run("alter table shows add later text; alter table items add later text");

            board.edit(TestBoard.op("update", item, "'x':7")).ok();

            assertThat(Sql.count("items where x = 7 and id = '" + item + "'")).isOne();
        } finally {
            Sql.run("alter table shows drop later; alter table items drop later");
        }
    }
}
