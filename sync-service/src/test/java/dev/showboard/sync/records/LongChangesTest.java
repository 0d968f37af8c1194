package dev.showboard.sync.records;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.access.Device;
import dev.showboard.common.access.Role;
import dev.showboard.common.database.Database;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.events.ObjectType;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Socket;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** More records than one query reads at once. */
@QuarkusTest
@QuarkusTestResource(RealServers.class)
class LongChangesTest {
    private static final int TILES = 22_000;

    @Inject
    Database database;

    private final UUID board = UUID.randomUUID();
    private final List<UUID> ids = IntStream.range(0, TILES)
            .mapToObj(i -> new UUID(i * 0x9E3779B97F4A7C15L, 0))
            .toList();

    @Test
    void theyArriveWholeAndInOrderAndTheFeedGoesOn() {
        UUID show = Bus.newShow();
        UUID object = Bus.newObject(show, ObjectType.SCENE, "1");
        Bus.newObject(show, ObjectType.SCENE, "2");
        String path = "/sync/shows/" + show;
        List<BoardChanged.Item> tiles = ids.stream()
                .map(id -> new BoardChanged.Item(id, object, 0, 0, 1, 1, Action.GO))
                .toList();
        for (int part = 1; part <= TILES / 2_000; part++) {
            Bus.publish(new BoardChanged(
                    show,
                    board,
                    1,
                    1,
                    "Main",
                    1,
                    tiles.subList(2_000 * (part - 1), 2_000 * part),
                    List.of(),
                    false,
                    part,
                    TILES / 2_000));
        }
        Eventually.check(() ->
                assertThat(Sql.count("records where show_id = '" + show + "'")).isEqualTo(TILES + 4));

        JsonNode whole = Api.get(path).ok();
        assertThat(whole.path("full").asBoolean()).isTrue();
        assertThat(valuesOf(whole, "records", "kind"))
                .hasSize(TILES + 4)
                .startsWith("show", "object", "object", "board", "item");
        assertThat(Set.copyOf(valuesOf(whole, "records", "id"))
                        .containsAll(ids.stream().map(UUID::toString).toList()))
                .isTrue();

        Device panel = new Device(UUID.randomUUID(), "Panel", Role.VIEWER, show, List.of(board), null);
        try (Socket socket =
                Socket.open(path + "/live", Map.of("Authorization", "Bearer " + Api.TOKENS.issue(panel)))) {
            assertThat(valuesOf(socket.next("changes"), "records", "kind"))
                    .hasSize(TILES + 3)
                    .startsWith("show", "object", "board");
            Bus.publish(new BoardDeleted(show, board, 2, 2));
            JsonNode deletion = socket.next("changes");
            assertThat(deletion.path("records").size()).isZero();
            assertThat(Set.copyOf(valuesOf(deletion, "deleted", "id")).size()).isEqualTo(TILES + 1);
            socket.next("heartbeat");
        }

        database.transaction(tx -> RecordsSql.forgetFlood(tx, 20_000L)).await().indefinitely();
        JsonNode afterTheFlood =
                Api.get(path + "?since=" + whole.path("clock").asText()).ok();
        assertThat(afterTheFlood.path("full").asBoolean()).isTrue();
        assertThat(valuesOf(afterTheFlood, "records", "kind")).containsExactly("show", "object", "object");
    }

    private static List<String> valuesOf(JsonNode changes, String list, String field) {
        List<String> values = new ArrayList<>();
        changes.path(list).forEach(entry -> values.add(entry.path(field).asText()));
        return values;
    }
}
