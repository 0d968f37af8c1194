package dev.showboard.trigger.shows.status;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Queries;
import dev.showboard.trigger.links.Traffic;
import dev.showboard.trigger.shows.catalog.KnownShows;
import dev.showboard.trigger.shows.consoles.ConsoleDirectory;
import io.smallrye.common.annotation.NonBlocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/consoles")
@NonBlocking
public class FeedbackResource {
    private final Feedback feedback;
    private final ConsoleDirectory directory;
    private final KnownShows shows;

    FeedbackResource(Feedback feedback, ConsoleDirectory directory, KnownShows shows) {
        this.feedback = feedback;
        this.directory = directory;
        this.shows = shows;
    }

    @GET
    @Path("status")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<ShowStatus> status(@RestQuery @Nullable String showId, RoutingContext request) {
        UUID id = Requests.allowedShow(request, Ids.parse("showId", showId));
        return shows.require(id).map(known -> feedback.statusOf(id));
    }

    @GET
    @Path("{id}/traffic")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public List<Traffic.Entry> traffic(@RestPath String id, @RestQuery @Nullable String after, RoutingContext request) {
        return feedback.trafficOf(
                directory.get(id, Requests.device(request)),
                Queries.whole("after", after, 0, Long.MAX_VALUE).orElse(0L));
    }
}
