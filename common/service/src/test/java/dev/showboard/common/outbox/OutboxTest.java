package dev.showboard.common.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.common.database.Database;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.Topics;
import dev.showboard.common.json.Json;
import dev.showboard.testing.Bus;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class OutboxTest {
    @Inject
    Database database;

    @Inject
    Outbox outbox;

    private final UUID show = UUID.randomUUID();

    @Test
    void eventsArriveInOrderAndWholeHoweverMany() {
        String name = "{\"a\", \\ 'b'} NULL 照明";
        List<ShowChanged> events = IntStream.rangeClosed(1, 1_200)
                .mapToObj(version -> new ShowChanged(show, version, name))
                .toList();

        database.transaction(tx -> outbox.append(tx, events)).await().indefinitely();

        assertThat(Bus.events(Topics.SHOW_OBJECTS, show, events.size()))
                .extracting(event -> Json.read(event.get("data").toString(), ShowChanged.class))
                .isEqualTo(events);
    }

    @Test
    void onlyWhatCommitsIsPublishedAndADeletionCanBeRepeated() {
        assertThatThrownBy(() -> database.transaction(tx -> outbox.append(tx, new ShowChanged(show, 1, "Lost"))
                                .chain(() -> Uni.createFrom().failure(Problem.locked())))
                        .await()
                        .indefinitely())
                .isInstanceOf(Problem.class);
        database.transaction(
                        tx -> outbox.append(tx, new ShowDeleted(show, 2)).chain(() -> outbox.repeatDeletions(tx, show)))
                .await()
                .indefinitely();

        assertThat(Bus.events(Topics.SHOW_OBJECTS, show, 2))
                .extracting(event -> event.get("type").asText())
                .containsExactly("showboard.ShowDeleted", "showboard.ShowDeleted");
    }

    @Test
    void housekeepingDropsNothingThatIsRecent() throws SQLException {
        database.transaction(tx -> outbox.append(tx, new ShowDeleted(show, 2))
                        .call(() -> OutboxSql.forgetOldDeletions(tx))
                        .call(() -> OutboxSql.dropUnsentTaps(tx))
                        .chain(() -> OutboxSql.measure(tx)))
                .invoke(backlog -> assertThat(backlog.events()).isPositive())
                .await()
                .indefinitely();

        assertThat(Sql.count("past_deletions where show_id = '" + show + "'")).isOne();
    }
}
