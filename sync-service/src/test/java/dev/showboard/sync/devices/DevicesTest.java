package dev.showboard.sync.devices;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.database.Database;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.json.Json;
import dev.showboard.common.vitals.Examiner;
import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class DevicesTest {
    @Inject
    Examiner examiner;

    @Inject
    Database database;

    @Test
    void aDeviceIsAddedPairedOnceAndRevoked() {
        JsonNode added = add("Panel");
        assertThat(added.fieldNames())
                .toIterable()
                .containsExactly(
                        "id",
                        "name",
                        "role",
                        "showId",
                        "boardIds",
                        "kioskBoardId",
                        "online",
                        "lastSeen",
                        "pairingUrl",
                        "pairingCode",
                        "pairingExpires",
                        "token");
        String path = "/devices/" + added.path("id").asText();
        String code = "{'code':'"
                + Api.post(path + "/pairing", "").ok().path("pairingCode").asText() + "'}";

        assertThat(Api.race(3, i -> Api.post("/pairings", code)))
                .extracting(Answer::status)
                .containsExactlyInAnyOrder(200, 401, 401);
        assertThat(Api.delete(path).status()).isEqualTo(204);
        Api.delete(path).problem(404, "not-found");
        assertThat(Api.post("/devices/republish", "").status()).isEqualTo(204);
    }

    @Test
    void devicesAreListedByNameInAnyCase() {
        List.of("order b", "Order C", "Order A").forEach(DevicesTest::add);

        assertThat(Api.get("/devices").ok().findValuesAsText("name"))
                .containsSubsequence("Order A", "order b", "Order C");
    }

    @Test
    void aDevicesBoardsMustExistAndGiveItItsShow() {
        UUID show = Bus.newShow();
        UUID board = UUID.randomUUID();
        Bus.publish(new BoardChanged(show, board, 1, 1, "Main", 1, List.of(), List.of(), false, 1, 1));
        String body = "{'name':'Wall','role':'viewer',%s}";

        JsonNode added = Api.post("/devices", body.formatted("'boardIds':['" + board + "','" + board + "']"))
                .json(201);
        assertThat(added.path("showId").asText()).isEqualTo(show.toString());
        assertThat(added.path("boardIds").size()).isOne();
        Api.post("/devices", body.formatted("'boardIds':[]")).invalid("boardIds");
        Api.post("/devices", body.formatted("'boardIds':[null]")).invalid("boardIds[0]");
        Api.post("/devices", body.formatted("'kioskBoardId':'" + show + "'")).invalid("boardIds");
        Api.post("/devices", body.formatted("'boardIds':['" + board + "'],'kioskBoardId':'" + show + "'"))
                .invalid("kioskBoardId");
    }

    @Test
    void aDeviceThatWasJustSeenCountsAsOnline() throws SQLException {
        String id = add("Seen").path("id").asText();
        Sql.run("update devices set last_seen = now() + interval '5 seconds' where id = '" + id + "'");

        Eventually.check(
                () -> assertThat(examiner.examine().await().indefinitely().metrics())
                        .filteredOn(metric -> metric.name().equals("devices_online"))
                        .singleElement()
                        .matches(metric -> metric.samples().get(0).value() >= 1));
    }

    @Test
    void aLaterAdminThatARestoreLeftBehindIsListedAsADevice() throws SQLException {
        Device later = Admins.successorOf(Device.admin().id());
        Sql.run("insert into devices (id, claims) values ('" + later.id() + "', '" + Json.write(later) + "')");

        assertThat(Api.get("/devices/admin").ok().path("id").asText())
                .isEqualTo(Device.admin().id().toString());
        assertThat(Api.get("/devices").ok().findValuesAsText("id"))
                .contains(later.id().toString());
        assertThat(Api.delete("/devices/" + later.id()).status()).isEqualTo(204);
    }

    @Test
    void theQueriesWorkWhenNoAdminIsLeftToLeaveOut() {
        add("Anyone");

        assertThat(database.transaction(tx -> new DeviceQueries_(tx.session())
                                .delete(List.of())
                                .chain(() -> new DeviceQueries_(tx.session()).countListed(List.of())))
                        .await()
                        .indefinitely())
                .isPositive();
    }

    private static JsonNode add(String name) {
        return Api.post("/devices", "{'name':'" + name + "','role':'viewer'}").json(201);
    }
}
