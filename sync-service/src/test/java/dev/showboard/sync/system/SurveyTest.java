package dev.showboard.sync.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.sync.peers.StubPeers;
import dev.showboard.testing.Api;
import dev.showboard.testing.RealServers;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
@QuarkusTestResource(StubPeers.class)
class SurveyTest {
    @Test
    void aPartThatRefusesOrHangsUpIsDownAndTheOthersSpeakForThemselves() {
        StubPeers.reset();
        StubPeers.answer("GET /shows/vitals", 200, "{'part':'show-object-service','metrics':[],'findings':[]}");
        StubPeers.answer("GET /boards/vitals", 503, "{}");
        StubPeers.answer(
                "GET /vitals",
                200,
                "{'part':'launcher','metrics':[],'findings':[{'severity':'fault','problem':'No room.','advice':'Make some.'}]}");

        JsonNode status = Api.get("/system").ok();

        assertThat(status.path("parts").findValuesAsText("name"))
                .startsWith("trigger-service", "show-object-service", "board-service", "sync-service");
        assertThat(status.path("parts").findValuesAsText("up")).startsWith("false", "true", "false", "true");
        assertThat(status.path("findings").findValuesAsText("problem"))
                .contains(
                        "No room.",
                        "board-service is not answering. Taps do not need it. Devices keep their board edits until it is back.");
    }
}
