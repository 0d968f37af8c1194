package dev.showboard.trigger.record.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class HistoryTest {
    @Inject
    History history;

    @BeforeEach
    @AfterEach
    void empty() throws SQLException {
        history.caughtUp().await().indefinitely();
        Sql.run("delete from history");
    }

    @Test
    void triggersPastTheirTimeAreForgotten() throws SQLException {
        store("old", 91);
        store("kept", 89);

        history.forgetAllBut(10).await().indefinitely();

        assertThat(Sql.count("history")).isOne();
        assertThat(Sql.count("history where words = 'kept'")).isOne();
    }

    @Test
    void aTriggerThatOnlyAWrongClockMakesOldIsKept() throws SQLException {
        // Until a moment ago the clock was 400 days behind, for five minutes.
        Sql.run("""
                insert into clock_spans
                select shown - 300000, shown, (select max(lived) from clock_spans)
                from (select extract(epoch from now() - interval '400 days') * 1000 as shown) clock""");
        try {
            store("kept", 400);
            store("old", 200);

            history.forgetAllBut(10).await().indefinitely();

            assertThat(Sql.count("history")).isOne();
            assertThat(Sql.count("history where words = 'kept'")).isOne();
        } finally {
            Sql.run("delete from clock_spans where began > 0");
        }
    }

    @Test
    void onlyTheNewestOutliveAFlood() throws SQLException {
        for (String words : new String[] {"first", "second", "kept", "kept", "kept"}) {
            store(words, 0);
        }

        history.forgetAllBut(3).await().indefinitely();

        assertThat(Sql.count("history")).isEqualTo(3);
        assertThat(Sql.count("history where words = 'kept'")).isEqualTo(3);
    }

    @Test
    void aFloodPushesOutNeitherAnotherShowsTriggersNorThoseOfAnotherDevice() throws SQLException {
        store("kept", 1);
        String flooded = UUID.randomUUID().toString();
        for (String words : List.of("kept", "flood")) {
            Sql.run("insert into history (trigger_id, at, show_id, device_id, outcome, words, data)"
                    + " select gen_random_uuid(), now(), '" + flooded + "', '" + UUID.randomUUID() + "', 'sent', '"
                    + words
                    + "', '{}' from generate_series(1, " + (words.equals("kept") ? 2 : 50) + ")");
        }

        history.forgetAllBut(10).await().indefinitely();

        assertThat(Sql.count("history")).isEqualTo(10);
        assertThat(Sql.count("history where words = 'kept'")).isEqualTo(3);
    }

    private static void store(String words, int daysAgo) throws SQLException {
        Sql.run("""
                insert into history (trigger_id, at, show_id, device_id, outcome, words, data)
                values (gen_random_uuid(), now() - interval '%d days', gen_random_uuid(), gen_random_uuid(), 'sent', '%s', '{}')
                """.formatted(daysAgo, words));
    }
}
