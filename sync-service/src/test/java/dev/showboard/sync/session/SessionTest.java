package dev.showboard.sync.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.sql.SQLException;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class SessionTest {
    @Test
    void theSignInLinkSetsACookieThatScriptsCannotRead() {
        Answer link = openLink(Instant.now().plusSeconds(600));
        assertThat(link.status()).isEqualTo(303);
        assertThat(link.header("Location")).isEqualTo("/");
        assertThat(link.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");

        String cookie = link.header("Set-Cookie").split(";", 2)[0];
        assertThat(Api.send(Api.request("/api/v1/session").header("Cookie", cookie))
                        .ok()
                        .get("role")
                        .asText())
                .isEqualTo("admin");
    }

    @Test
    void anExpiredLinkSignsNobodyIn() {
        Answer link = openLink(Instant.now().minusSeconds(1));
        assertThat(link.header("Location")).isEqualTo("/#/sign-in?failed");
        assertThat(link.header("Set-Cookie")).isEmpty();
    }

    @Test
    void aTokenCanBeTradedForTheCookieAndTheCookieDropped() {
        Api.send(Api.request("/api/v1/session")).problem(401, "unauthenticated");
        assertThat(Api.post("/session", "").header("Set-Cookie")).startsWith(Api.TOKENS.cookieName() + "=ey");
        assertThat(Api.delete("/session").header("Set-Cookie")).contains("Max-Age=0");
    }

    @Test
    void askingWhoIsSignedInRenewsTheCookieButGivesAScriptNone() {
        String cookie =
                openLink(Instant.now().plusSeconds(600)).header("Set-Cookie").split(";", 2)[0];
        var asking = Api.request("/api/v1/session").header("Cookie", cookie);

        assertThat(Api.send(asking).header("Set-Cookie"))
                .startsWith(cookie + "; Max-Age=34560000;")
                .doesNotContain("Secure");
        assertThat(Api.send(asking.header("X-Forwarded-Proto", "https")).header("Set-Cookie"))
                .endsWith("; Secure");
        assertThat(Api.get("/session").header("Set-Cookie")).isEmpty();
    }

    @Test
    void showboardsOwnTokenCannotBeTradedForACookie() {
        Api.send(Api.request("/api/v1/session")
                        .header("Authorization", "Bearer " + Api.TOKENS.issue(Admins.internal()))
                        .POST(BodyPublishers.noBody()))
                .problem(403, "forbidden");
    }

    @Test
    void aPairingMayBringFourKilobytesWithOrWithoutALength() {
        String full = "{\"code\":\"WRONG\"}" + " ".repeat(4096 - 16);
        var pairing = Api.request("/api/v1/pairings");

        Api.send(pairing.POST(BodyPublishers.ofString(full))).problem(401, "unauthenticated");
        Api.send(pairing.POST(BodyPublishers.ofString(full + " "))).problem(413, "too-large");
        Api.send(pairing.POST(BodyPublishers.fromPublisher(BodyPublishers.ofString(full + " "))))
                .problem(413, "too-large");
    }

    @Test
    void aClockThatWasAYearAheadLeavesNoCodeValidNoPairingLockedAndNobodyOnlineForThatYear() throws SQLException {
        JsonNode stale =
                Api.post("/devices", "{'name': 'Stale', 'role': 'viewer'}").json(201);
        Sql.run(
                "update devices set code_expires = code_expires + interval '1 year', last_seen = now() + interval '1 year'");
        Sql.run("insert into wrong_codes select '127.0.0.1', now() + interval '1 year' from generate_series(1, 100)");
        JsonNode fresh =
                Api.post("/devices", "{'name': 'Fresh', 'role': 'viewer'}").json(201);

        pair(stale).problem(401, "unauthenticated");
        assertThat(pair(fresh).ok().get("id")).isEqualTo(fresh.get("id"));
        assertThat(Api.get("/devices")
                        .ok()
                        .valueStream()
                        .filter(device -> device.get("id").equals(stale.get("id")))
                        .map(device -> device.get("online").asBoolean()))
                .containsExactly(false);
    }

    @Test
    void anInstallationTakesFiveThousandDevices() throws SQLException {
        Sql.run("insert into devices (id, claims) select gen_random_uuid(), '{}'"
                + " from generate_series(1, 4999 - (select count(*) from devices))");
        try {
            Api.post("/devices", "{'name': 'Last', 'role': 'viewer'}").json(201);
            assertThat(Api.post("/devices", "{'name': 'More', 'role': 'viewer'}")
                            .problem(413, "too-large"))
                    .contains("devices: 5,000 for the installation");
        } finally {
            Sql.run("delete from devices where claims = '{}'");
        }
    }

    private static Answer pair(JsonNode device) {
        return Api.post("/pairings", "{'code': '" + device.get("pairingCode").asText() + "'}");
    }

    private static Answer openLink(Instant expires) {
        return Api.send(Api.request("/sign-in?code=" + Api.TOKENS.signInCode(Device.admin(), expires)));
    }
}
