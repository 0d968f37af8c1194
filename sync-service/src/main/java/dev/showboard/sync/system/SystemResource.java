package dev.showboard.sync.system;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import io.prometheus.client.exporter.common.TextFormat;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

@Path("/api/v1/system")
public class SystemResource {
    private final Survey survey;

    SystemResource(Survey survey) {
        this.survey = survey;
    }

    @GET
    public Uni<SystemStatus> status() {
        return survey.take().map(SystemStatus::of);
    }

    /** A viewer's token is enough, so that Prometheus need not hold an admin's. */
    @GET
    @Path("metrics")
    @Needs(role = Role.VIEWER, reach = Reach.VENUE)
    public Uni<Response> metrics() {
        return survey.take()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(services -> Response.ok(Exposition.of(services), TextFormat.CONTENT_TYPE_004)
                        .build());
    }
}
