package dev.showboard.trigger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.events.ObjectType;
import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Socket;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class ConsolesTest {
    private UUID show;

    @BeforeEach
    void newShow() {
        show = Bus.newShow();
        Eventually.get(() -> Api.get("/consoles?showId=" + show), answer -> answer.status() == 200);
    }

    @Test
    void aConsoleHasDefaultsAndChangesFieldByField() {
        String id = create("'host':'127.0.0.1','port':7000,'listenPort':7001").createdId();
        String path = "/consoles/" + id;
        Api.patch(path, "{'dialect':'argument','listenPort':null}").ok();

        assertThat(Api.get("/consoles?showId=" + show).ok())
                .containsExactly(Api.get(path).ok())
                .containsExactly(
                        Api.json(
                                "{'id':'" + id + "','showId':'" + show
                                        + "','name':'Desk','host':'127.0.0.1','port':7000,'transport':'udp',"
                                        + "'dialect':'argument','listenPort':null,'enabled':true,'keyGapMs':1,'clearCommandLine':true,'virtual':false,'backupFor':null,'aimedOnly':false,'driver':'hog','hogVersion':null,'formerIds':[]}"));
        Api.delete(path).json(204);
        Api.get(path).problem(404, "not-found");
        Api.delete(path).problem(404, "not-found");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            host      | ''
            host      | '127.0.0.1:7000'
            host      | '127.0.0.256'
            host      | '127.1'
            host      | '0.0.0.0'
            host      | 'the desk'
            port      | 0
            port      | 65536
            port      | '7000'
            transport | 'pigeon'
            dialect   | 'cockney'
            enabled   | 1
            keyGapMs  | 51
            dialect   | null
            hogVersion | 3
            hogVersion | 'five'
            driver    | 'pigeon'
            listenPort | 7000
            """)
    void badSettingsAreNamedAndChangeNothing(String field, String value) {
        JsonNode before = create("'host':'127.0.0.1','port':7000").json(201);
        Api.patch("/consoles/" + before.get("id").asText(), "{'name':'Changed','" + field + "':" + value + "}")
                .invalid(field);
        assertThat(Api.get("/consoles?showId=" + show).ok()).containsExactly(before);
    }

    @Test
    void aConsoleNeedsAnAddressAndAKnownShow() {
        create("'port':7000").invalid("host");
        show = UUID.randomUUID();
        create("'host':'127.0.0.1','port':7000").problem(422, "unknown-show");
    }

    @Test
    void aVirtualConsoleShowsWhatItReceivesUntilItIsGivenARealAddress() {
        UUID scene = Bus.newObject(show, ObjectType.SCENE, "4");
        String path = "/consoles/" + create("'virtual':true").createdId();
        Eventually.check(() ->
                assertThat(Sql.count("objects where id = '" + scene + "'")).isOne());
        try (Socket watcher = Socket.open(path + "/received/live")) {
            assertThat(watcher.next("received").get("messages")).isEmpty();
            Api.post("/triggers", "{'objectId':'" + scene + "'}").ok();

            JsonNode messages = watcher.next("received").get("messages");
            assertThat(messages.at("/0/address").asText()).isEqualTo("/hog/playback/go/1/4");
            assertThat(messages.at("/0/args")).isEqualTo(Api.json("[{'type':'f','value':1.0}]"));
            assertThat(Api.get(path + "/received").ok()).isEqualTo(messages);

            assertThat(Api.patch(path, "{'name':'Renamed'}").ok().get("virtual").asBoolean())
                    .isTrue();
            assertThat(Api.patch(path, "{'port':7000}").ok().get("virtual").asBoolean())
                    .isFalse();
            assertThat(watcher.closeCode()).isEqualTo(1000);
        }
        Api.get(path + "/received").problem(404, "not-found");
    }

    @Test
    void aWriteIsInForceWhenItSucceeds() {
        Answer made = create("'host':'127.0.0.1','port':7000");
        String path = "/consoles/" + made.createdId();

        assertThat(List.of(Api.get(path), Api.patch(path, "{'listenPort':7000}")))
                .allSatisfy(answer ->
                        assertThat(answer.header("Showboard-In-Force")).isEmpty());
        assertThat(List.of(made, Api.patch(path, "{}"), Api.post(path + "/switch-over", ""), Api.delete(path)))
                .allSatisfy(answer ->
                        assertThat(answer.header("Showboard-In-Force")).isEqualTo("true"));
    }

    @Test
    void aBackupStartsSwitchedOffAndTakesItsDeletedMainsPlace() {
        String main = create("'host':'127.0.0.1','port':7000").createdId();
        JsonNode backup = create("'virtual':true,'enabled':null,'backupFor':'" + main + "'")
                .json(201);
        assertThat(backup.get("enabled").asBoolean()).isFalse();

        Api.delete("/consoles/" + main).json(204);

        JsonNode heir = Api.get("/consoles/" + backup.get("id").asText()).ok();
        assertThat(heir.get("formerIds")).isEqualTo(Api.json("['" + main + "']"));
        assertThat(heir.get("port")).isEqualTo(backup.get("port"));
        create("'virtual':true,'driver':'osc'").invalid("virtual");
    }

    private Answer create(String fields) {
        return Api.post("/consoles", "{'showId':'" + show + "','name':'Desk'," + fields + "}");
    }
}
