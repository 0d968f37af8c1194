package dev.showboard.trigger.shows.simulators;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.drivers.Simulation;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.trigger.links.Traffic;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/consoles")
@NonBlocking
public class SimulatorResource {
    private final Simulators simulators;

    SimulatorResource(Simulators simulators) {
        this.simulators = simulators;
    }

    @GET
    @Path("{id}/received")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public List<Traffic.Entry> received(@RestPath String id, RoutingContext request) {
        return simulators.get(id, Requests.device(request)).received();
    }

    @GET
    @Path("{id}/simulator")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Simulation.State state(@RestPath String id, RoutingContext request) {
        return simulators.get(id, Requests.device(request)).state();
    }
}
