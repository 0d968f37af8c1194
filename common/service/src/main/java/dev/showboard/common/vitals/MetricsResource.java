package dev.showboard.common.vitals;

import io.prometheus.client.exporter.common.TextFormat;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/**
 * In place of Quarkus's route, which would not ask the probes first. It needs no token: the front door and the Ingress
 * pass on nothing under {@code /q}.
 */
@Path("/q/metrics")
public class MetricsResource {
    private final Examiner examiner;

    MetricsResource(Examiner examiner) {
        this.examiner = examiner;
    }

    @GET
    public Uni<Response> scrape() {
        return examiner.examine()
                .map(vitals -> Response.ok(vitals.prometheus(), TextFormat.CONTENT_TYPE_004)
                        .build());
    }
}
