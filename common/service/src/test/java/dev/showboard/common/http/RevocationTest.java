package dev.showboard.common.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Role;
import dev.showboard.common.callers.Caller;
import dev.showboard.common.callers.Callers;
import dev.showboard.common.events.DeviceRevoked;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpRequest;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class RevocationTest {
    @Inject
    Callers callers;

    @Test
    void aCallerIsListedUntilItIsRevokedAndThenRefused() {
        Device device = new Device(UUID.randomUUID(), "Wings", Role.EDITOR);
        HttpRequest.Builder request = Api.request("/api/v1/echo")
                .header("Authorization", "Bearer " + Api.TOKENS.issue(device))
                .POST(HttpRequest.BodyPublishers.ofString("{\"name\":\"x\"}"));
        Api.send(request).ok();
        assertThat(callers.all().await().indefinitely())
                .extracting(Caller::device)
                .contains(device);

        Bus.publish(new DeviceRevoked(device.id()));

        Eventually.check(() -> Api.send(request).problem(401, "unauthenticated"));
        Eventually.check(() -> assertThat(callers.all().await().indefinitely())
                .extracting(Caller::device)
                .doesNotContain(device));
    }
}
