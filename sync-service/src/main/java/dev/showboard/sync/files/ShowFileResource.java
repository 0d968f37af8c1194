package dev.showboard.sync.files;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.inforce.InForceAnswers;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Ids;
import dev.showboard.common.text.Downloads;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/show-files")
@Blocking
public class ShowFileResource {
    private final ShowFiles files;

    @RegisterForReflection
    public record Made(UUID showId) {}

    ShowFileResource(ShowFiles files) {
        this.files = files;
    }

    @GET
    @Path("{showId}")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Response export(@RestPath String showId, RoutingContext request) {
        ShowFiles.Export export = files.export(Requests.allowedShow(request, Ids.inPath("show", showId)));
        return Response.ok(export.json(), MediaType.APPLICATION_JSON)
                .header("Content-Disposition", Downloads.attachment(export.showName(), ".showboard.json"))
                .build();
    }

    @POST
    @ResponseStatus(201)
    @InForce
    public Made open(RoutingContext request) {
        return made(request, files.open(Requests.body(request)::stream));
    }

    @POST
    @Path("{showId}/duplicate")
    @ResponseStatus(201)
    @InForce
    public Made duplicate(@RestPath String showId, RoutingContext request) {
        UUID id = Ids.inPath("show", showId);
        return made(
                request,
                files.duplicate(
                        id,
                        Requests.body(request).size() == 0
                                ? Optional.empty()
                                : Requests.input(request).optional("name").map(Field::name)));
    }

    private static Made made(RoutingContext request, ShowBuilder.Built show) {
        InForceAnswers.report(request, show.inForce());
        return new Made(show.id());
    }
}
