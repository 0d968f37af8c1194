package dev.showboard.board.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.database.Database;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class EditIdsTest {
    @Inject
    Database database;

    @Test
    void aFloodOfEditsPushesOutOnlyItsOwnShowsOldestIds() throws SQLException {
        String quiet = boardWithEdits(3);
        String flooded = boardWithEdits(1_010);

        database.transaction(tx -> OldEditsSql.forgetAllBut(tx, 1_000)).await().indefinitely();

        assertThat(Sql.count("applied_edits where board_id = '" + quiet + "'")).isEqualTo(3);
        assertThat(Sql.count("applied_edits where board_id = '" + flooded + "'"))
                .isEqualTo(1_000);
        assertThat(Sql.count("applied_edits where board_id = '" + flooded + "' and version <= 10"))
                .isZero();
    }

    private static String boardWithEdits(int edits) throws SQLException {
        String body = "{'showId':'" + Bus.newShow() + "','name':'Main'}";
        String id = Eventually.get(() -> Api.post("/boards", body), answer -> answer.status() != 503)
                .createdId();
        Sql.run("insert into applied_edits select '" + id + "', gen_random_uuid(), n, now() + n * interval '1 ms'"
                + " from generate_series(1, " + edits + ") n");
        return id;
    }
}
