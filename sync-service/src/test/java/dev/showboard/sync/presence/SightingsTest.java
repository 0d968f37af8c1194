package dev.showboard.sync.presence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.callers.Callers;
import dev.showboard.common.database.Database;
import dev.showboard.sync.peers.Clients;
import dev.showboard.sync.peers.StubPeers;
import dev.showboard.testing.Api;
import dev.showboard.testing.RealServers;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
@QuarkusTestResource(StubPeers.class)
class SightingsTest {
    @Inject
    Callers callers;

    @Inject
    Database database;

    @Inject
    Clients clients;

    @Test
    void aDeviceThatOnlyOneServiceHasSeenIsListedThoughTheOthersAreSilent() {
        UUID id = UUID.randomUUID();
        StubPeers.reset();
        StubPeers.answer(
                "GET /consoles/callers",
                200,
                "[{'device':{'id':'" + id
                        + "','name':'Lost','role':'viewer'},'lastSeen':'2020-01-01T00:00:00+00:00'}]");

        new Sightings(callers, database, clients, false).gather().await().indefinitely();

        assertThat(Api.get("/devices").ok().findValuesAsText("id")).contains(id.toString());
    }

    @Test
    void theSystemsProxyIsNotUsed() {
        StubPeers.reset();
        // As a proxy, the stub would be asked for the whole address, and not for the path.
        URI stub = URI.create(ConfigProvider.getConfig().getValue("showboard.internal-url", String.class));
        Map<String, String> proxy = Map.of(
                "http.proxyHost", stub.getHost(), "http.proxyPort", "" + stub.getPort(), "http.nonProxyHosts", "");
        proxy.forEach(System::setProperty);
        try {
            new Sightings(callers, database, clients, false).gather().await().indefinitely();
        } finally {
            proxy.keySet().forEach(System::clearProperty);
        }

        assertThat(StubPeers.bodiesSentTo("GET /consoles/callers")).hasSize(1);
    }
}
