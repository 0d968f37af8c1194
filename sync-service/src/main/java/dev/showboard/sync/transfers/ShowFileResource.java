package dev.showboard.sync.transfers;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.answers.Spools;
import dev.showboard.common.http.Body;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.inforce.InForceAnswers;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Name;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.text.Downloads;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/show-files")
public class ShowFileResource {
    private final ShowFiles files;
    private final Spools spools;

    public record Made(UUID showId) {}

    @RegisterForReflection
    public record Copy(@Nullable Name name) {}

    ShowFileResource(ShowFiles files, Spools spools) {
        this.spools = spools;
        this.files = files;
    }

    @GET
    @Path("{showId}")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<Void> export(@RestPath String showId, RoutingContext request) {
        UUID id = Requests.allowedShow(request, Ids.inPath("show", showId));
        Holder caller = Requests.holder(request);
        return spools.answer(
                request.request(),
                caller,
                MediaType.APPLICATION_JSON,
                spool -> files.export(caller, id, spool)
                        .invoke(name -> request.response()
                                .putHeader("Content-Disposition", Downloads.attachment(name, ".showboard.json"))));
    }

    @POST
    @ResponseStatus(201)
    @InForce
    public Uni<Made> open(RoutingContext request) {
        return files.open(Requests.holder(request), Requests.body(request)::stream)
                .map(show -> made(request, show));
    }

    @POST
    @Path("{showId}/duplicate")
    @ResponseStatus(201)
    @InForce
    public Uni<Made> duplicate(@RestPath String showId, RoutingContext request) {
        UUID id = Ids.inPath("show", showId);
        // Not a parameter, since the whole body may be left out.
        Body body = Requests.body(request);
        Name name = body.size() == 0
                ? null
                : Input.parse(body.bytes()).as(Copy.class).name();
        return files.duplicate(Requests.holder(request), id, name).map(show -> made(request, show));
    }

    private static Made made(RoutingContext request, ShowBuilder.Built show) {
        InForceAnswers.report(request, show.inForce());
        return new Made(show.id());
    }
}
