package dev.showboard.sync.system;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.revocation.Revocations;
import dev.showboard.common.vitals.Finding;
import dev.showboard.common.vitals.Vitals;
import io.prometheus.client.exporter.common.TextFormat;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

@Path("/api/v1/system")
public class SystemResource {
    private static final String OWN = "sync-service";

    private final Survey survey;
    private final Revocations revocations;

    record SystemStatus(List<Finding> findings, List<PartStatus> parts) {}

    record PartStatus(String name, boolean up) {}

    SystemResource(Survey survey, Revocations revocations) {
        this.revocations = revocations;
        this.survey = survey;
    }

    /** The whole installation, for the System page. What several services find is said once, and faults come first. */
    @GET
    public Uni<SystemStatus> status(RoutingContext request) {
        boolean trusted = revocations.canVouchFor(Requests.device(request));
        return survey.take().map(services -> statusOf(services, trusted));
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

    private static SystemStatus statusOf(List<Vitals> services, boolean trusted) {
        List<PartStatus> parts = new ArrayList<>();
        services.stream()
                .filter(service -> !service.part().equals(Survey.LAUNCHER))
                .forEach(service -> parts.add(new PartStatus(service.part(), isUp(List.of(service), "up"))));
        parts.add(new PartStatus("postgres", isUp(services, "database_up")));
        parts.add(new PartStatus("kafka", isUp(services, "kafka_up")));
        List<Finding> findings = services.stream()
                // Other services name consoles and shows, which a device that may be revoked must not learn.
                .filter(service -> trusted || service.part().equals(OWN) || !isUp(List.of(service), "up"))
                .flatMap(service -> service.findings().stream())
                .distinct()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        return new SystemStatus(findings, parts);
    }

    private static boolean isUp(List<Vitals> services, String gauge) {
        return services.stream()
                .flatMap(service -> service.metrics().stream())
                .filter(metric -> metric.name().equals(gauge))
                .flatMap(metric -> metric.samples().stream())
                .allMatch(sample -> sample.value() > 0);
    }
}
