package dev.showboard.common.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Role;
import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.RealServers;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class RequestsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/json",
                "text/plain",
                "application/x-www-form-urlencoded",
                "multipart/form-data",
                "nonsense",
                "application/json; charset=utf-16"
            })
    void aBodyIsJsonWhateverItIsCalled(String type) {
        Answer answer = Api.send(post("{\"name\":\" Café \",\"other\":1}")
                .header("Authorization", Api.BEARER)
                .header("Content-Type", type));

        assertThat(answer.ok()).isEqualTo(Api.json("{'name':'Café'}"));
    }

    @Test
    void aBadBodyIsAProblem() {
        Api.post("/echo", "").problem(400, "malformed");
        Api.post("/echo", "[]").problem(400, "malformed");
        Api.post("/echo", "{'name':'a','name':'b'}").problem(400, "malformed");
        Api.post("/echo", "{}").invalid("name");
        Api.post("/echo", "{'name':7}").invalid("name");
    }

    @Test
    void whoAsksIsCheckedBeforeWhatIsAsked() {
        String viewer = Api.TOKENS.issue(new Device(UUID.randomUUID(), "Foyer", Role.VIEWER));

        Api.send(post("{")).problem(401, "unauthenticated");
        Api.send(post("{").header("Authorization", "Bearer " + viewer)).problem(403, "forbidden");
    }

    private static HttpRequest.Builder post(String body) {
        return Api.request("/api/v1/echo").POST(HttpRequest.BodyPublishers.ofString(body));
    }
}
