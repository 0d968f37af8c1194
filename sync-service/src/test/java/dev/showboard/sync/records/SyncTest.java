package dev.showboard.sync.records;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Socket;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class SyncTest {
    private final UUID board = UUID.randomUUID();
    private UUID show;
    private String path;

    @BeforeEach
    void newShow() {
        show = Bus.newShow();
        path = "/sync/shows/" + show;
        Eventually.get(() -> Api.get(path), answer -> answer.status() == 200);
    }

    @Test
    void aNewDeviceGetsTheWholeShowAndThenOnlyWhatFollows() {
        UUID object = Bus.newObject(show, ObjectType.SCENE, "4");
        BoardChanged.Item item = new BoardChanged.Item(UUID.randomUUID(), object, -2, 0, 2, 3, Action.GO);
        Bus.publish(change(1, List.of(item), List.of()));

        JsonNode whole = Eventually.get(
                () -> Api.get(path).ok(), answer -> answer.get("records").size() == 4);
        assertThat(whole.get("full").asBoolean()).isTrue();
        assertThat(whole.get("records").findValuesAsText("kind")).containsExactly("show", "object", "board", "item");
        assertThat(whole.at("/records/3/data"))
                .isEqualTo(Api.json(
                        "{'id':'%s','boardId':'%s','objectId':'%s','x':-2,'y':0,'width':2,'height':3,'action':'go','toggle':false,'confirm':false}"
                                .formatted(item.id(), board, object)));

        Bus.publish(new ShowObjectDeleted(show, object, 2));
        JsonNode since = Eventually.get(
                () -> Api.get(path + "?since=" + whole.get("clock").asText()).ok(),
                answer -> !answer.get("deleted").isEmpty());
        assertThat(since.get("full").asBoolean()).isFalse();
        assertThat(since.get("records")).isEmpty();
        assertThat(since.get("deleted")).isEqualTo(Api.json("[{'kind':'object','id':'" + object + "'}]"));
    }

    @Test
    void aClockThatCannotBeContinuedGetsTheWholeShow() throws SQLException {
        String own = path;
        String clock = Api.get(own).ok().get("clock").asText();
        UUID ownShow = show;
        newShow();
        String othersClock = Api.get(path).ok().get("clock").asText();
        for (String since :
                List.of("", "nonsense", "%00", clock + "0", clock.replace("test", "restored"), othersClock)) {
            assertThat(Api.get(own + "?since=" + since).ok().get("full").asBoolean())
                    .as(since)
                    .isTrue();
        }

        Bus.publish(new ShowObjectDeleted(ownShow, UUID.randomUUID(), 2));
        String later = Eventually.get(
                        () -> Api.get(own + "?since=" + clock).ok(),
                        answer -> !answer.get("deleted").isEmpty())
                .get("clock")
                .asText();
        Sql.run("update records set changed_at = now() - interval '31 days' where show_id = '" + ownShow + "'");
        Sql.run(RecordsSql.FORGET_TOMBSTONES);
        assertThat(Api.get(own + "?since=" + clock).ok().get("full").asBoolean())
                .isTrue();
        assertThat(Api.get(own + "?since=" + later).ok().get("full").asBoolean())
                .isFalse();
    }

    @Test
    void everySocketGetsTheCatchUpAndThenEachChange() {
        String clock = Api.get(path).ok().get("clock").asText();
        try (Socket fresh = Socket.open(path + "/live");
                Socket returning = Socket.open(path + "/live?since=" + clock)) {
            assertThat(fresh.next("changes").get("full").asBoolean()).isTrue();
            assertThat(returning.next("changes").get("records")).isEmpty();

            Bus.publish(new ShowChanged(show, 2, "\"Quoted\" \\ <b>"));

            for (Socket socket : List.of(fresh, returning)) {
                assertThat(socket.next("changes").at("/records/0/data/name").asText())
                        .isEqualTo("\"Quoted\" \\ <b>");
                assertThat(socket.next("heartbeat")).isNotNull();
            }
        }
    }

    @Test
    void socketsCarryOnWhenTheDatabaseDropsItsConnections() throws SQLException {
        try (Socket socket = Socket.open(path + "/live")) {
            socket.next("changes");
            Sql.run(
                    "select pg_terminate_backend(pid) from pg_stat_activity where usename = current_user and pid <> pg_backend_pid()");
            Bus.publish(new ShowChanged(show, 2, "After"));
            assertThat(socket.next("changes").at("/records/0/data/name").asText())
                    .isEqualTo("After");
        }
    }

    @Test
    void aChangeInPartsIsSeenOnlyWhenWhole() {
        try (Socket socket = Socket.open(path + "/live")) {
            socket.next("changes");
            BoardChanged first = new BoardChanged(
                    show, board, 1, 1, "Main", 1, List.of(item(UUID.randomUUID(), 0)), List.of(), false, 1, 2);
            BoardChanged second = new BoardChanged(
                    show, board, 1, 1, "Main", 1, List.of(item(UUID.randomUUID(), 1)), List.of(), false, 2, 2);
            Bus.publish(first, first);
            Eventually.check(() -> assertThat(Sql.count("pending_parts where show_id = '" + show + "'"))
                    .isOne());
            assertThat(Api.get(path).ok().get("records")).hasSize(1);

            Bus.publish(second);
            assertThat(socket.next("changes").get("records").findValuesAsText("kind"))
                    .containsExactly("board", "item", "item");
        }
    }

    @Test
    void eventsInAnyOrderAndRepeatedEndInTheSameState() {
        Random random = new Random(3);
        List<UUID> ids = Stream.generate(UUID::randomUUID).limit(6).toList();
        Map<UUID, Integer> expected = new HashMap<>();
        List<Event> events = new ArrayList<>();
        for (int revision = 1; revision <= 60; revision++) {
            UUID id = ids.get(random.nextInt(ids.size()));
            boolean removes = random.nextInt(3) == 0 && expected.remove(id) != null;
            if (!removes) {
                expected.put(id, revision);
            }
            Event event = removes
                    ? change(revision, List.of(), List.of(id))
                    : change(revision, List.of(item(id, revision)), List.of());
            events.addAll(Collections.nCopies(1 + random.nextInt(2), event));
        }
        Collections.shuffle(events, random);
        try (Socket socket = Socket.open(path + "/live")) {
            Bus.publish(events.toArray(Event[]::new));
            Bus.publish(change(61, List.of(), List.of()));

            Map<UUID, Integer> device = new HashMap<>();
            boolean last = false;
            while (!last) {
                JsonNode frame = socket.next("changes");
                device.putAll(itemsIn(frame));
                frame.get("deleted")
                        .forEach(gone ->
                                device.remove(UUID.fromString(gone.get("id").asText())));
                last = frame.findValuesAsText("version").contains("61");
            }
            assertThat(device)
                    .isEqualTo(expected)
                    .isEqualTo(itemsIn(Api.get(path).ok()));
        }
    }

    @Test
    void aWholeBoardReplacesWhatWasMissed() {
        UUID kept = UUID.randomUUID();
        Bus.publish(
                change(1, List.of(item(kept, 0), item(UUID.randomUUID(), 1)), List.of()),
                new BoardChanged(show, board, 3, 4, "Main", 1, List.of(item(kept, 7)), List.of(), true, 1, 1));
        Eventually.check(() -> assertThat(itemsIn(Api.get(path).ok())).isEqualTo(Map.of(kept, 7)));
    }

    @Test
    void aDeletedBoardTakesItsItemsAndStaysDeleted() {
        Bus.publish(change(1, List.of(item(UUID.randomUUID(), 0)), List.of()));
        String clock = Eventually.get(
                        () -> Api.get(path).ok(),
                        answer -> answer.get("records").size() == 3)
                .get("clock")
                .asText();

        Bus.publish(new BoardDeleted(show, board, 3, 3), change(2, List.of(item(UUID.randomUUID(), 1)), List.of()));
        awaitBoardEvents();

        JsonNode since = Api.get(path + "?since=" + clock).ok();
        assertThat(since.get("records")).isEmpty();
        assertThat(since.get("deleted").findValuesAsText("kind")).containsExactlyInAnyOrder("board", "item");
    }

    @Test
    void aDeletedShowClosesItsSocketsAndNoLateEventRevivesIt() throws SQLException {
        try (Socket socket = Socket.open(path + "/live")) {
            socket.next("changes");
            Bus.publish(new ShowDeleted(show, 2));
            assertThat(socket.next("changes").get("deleted"))
                    .isEqualTo(Api.json("[{'kind':'show','id':'" + show + "'}]"));
            assertThat(socket.closeCode()).isEqualTo(1000);
        }
        Bus.publish(change(1, List.of(item(UUID.randomUUID(), 0)), List.of()));
        awaitBoardEvents();

        Api.get(path).problem(404, "not-found");
        Socket.refused(path + "/live", Map.of("Authorization", Api.BEARER)).problem(404, "not-found");
        assertThat(Sql.count("records where show_id = '" + show + "'")).isZero();
    }

    @Test
    void badRequestsAndHandshakesGetProblems() {
        Api.get("/sync/shows/nonsense").problem(404, "not-found");
        Api.get("/sync/shows/" + UUID.randomUUID()).problem(404, "not-found");
        Api.get(path + "/live").problem(400, "malformed");
        Socket.refused(path + "/live", Map.of()).problem(401, "unauthenticated");
        Socket.refused(path + "/live", Map.of("Authorization", Api.BEARER, "Origin", "http://elsewhere.test"))
                .problem(403, "forbidden");
    }

    // The topic has one partition, so once a later event has been recorded, so have all before it.
    private static void awaitBoardEvents() {
        UUID marker = UUID.randomUUID();
        Bus.publish(new BoardDeleted(marker, marker, 1, 1));
        Eventually.check(() ->
                assertThat(Sql.count("records where id = '" + marker + "'")).isOne());
    }

    private BoardChanged change(int revision, List<BoardChanged.Item> items, List<UUID> removed) {
        return new BoardChanged(show, board, revision, revision, "Main", 1, items, removed, false, 1, 1);
    }

    private static BoardChanged.Item item(UUID id, int x) {
        return new BoardChanged.Item(id, UUID.randomUUID(), x, 0, 1, 1, Action.GO);
    }

    private static Map<UUID, Integer> itemsIn(JsonNode changes) {
        Map<UUID, Integer> xs = new HashMap<>();
        for (JsonNode record : changes.get("records")) {
            if (record.get("kind").asText().equals("item")) {
                xs.put(
                        UUID.fromString(record.get("id").asText()),
                        record.at("/data/x").asInt());
            }
        }
        return xs;
    }
}
