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
import java.util.UUID;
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
        StubPeers.answer("GET /consoles/callers", 200, "[{'device':{'id':'" + id + "','name':'Lost','role':'viewer'},'lastSeen':'2020-01-01T00:00:00+00:00'}]");

        new Sightings(callers, database, clients, false).gather().await().indefinitely();

        assertThat(Api.get("/devices").ok().findValuesAsText("id")).contains(id.toString());
    }
}
