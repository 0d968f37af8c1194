package dev.showboard.showobject.shows;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Name;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/shows")
public class ShowResource {
    private final Shows shows;
    private final Drafts drafts;

    public record NewShow(Name name) {}

    public record ShowPatch(Optional<Name> name, Optional<Boolean> locked) {}

    /** With an id, it renews that draft's lease. */
    public record Lease(@Nullable UUID id) {}

    ShowResource(Shows shows, Drafts drafts) {
        this.shows = shows;
        this.drafts = drafts;
    }

    @POST
    @ResponseStatus(201)
    @InForce
    public Uni<Show.View> create(NewShow body) {
        return shows.create(body.name().text()).map(Show::view);
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public Uni<List<Show.View>> list(RoutingContext request) {
        return shows.all()
                .map(all -> all.stream()
                        .filter(show -> Requests.device(request).seesShow(show.id))
                        .map(Show::view)
                        .toList());
    }

    @GET
    @Path("{id}")
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public Uni<Show.View> get(@RestPath String id, RoutingContext request) {
        return shows.get(Requests.allowedShow(request, Ids.inPath("show", id))).map(Show::view);
    }

    @PATCH
    @Path("{id}")
    @Needs(role = Role.ADMIN, reach = Reach.SHOW)
    @InForce
    public Uni<Show.View> change(@RestPath String id, Supplier<ShowPatch> body, RoutingContext request) {
        UUID showId = Requests.allowedShow(request, Ids.inPath("show", id));
        ShowPatch patch = body.get();
        return shows.change(showId, patch.name(), patch.locked()).map(Show::view);
    }

    @DELETE
    @Path("{id}")
    @InForce
    public Uni<Void> delete(@RestPath String id) {
        return shows.delete(Ids.inPath("show", id));
    }

    @POST
    @Path("drafts")
    public Uni<Show.View> createOrRenewDraft(Lease body) {
        return (body.id() == null ? drafts.create() : drafts.renew(body.id())).map(Show::view);
    }

    @POST
    @Path("{id}/reveal")
    @InForce
    public Uni<Show.View> reveal(@RestPath String id, NewShow body) {
        return drafts.reveal(Ids.inPath("show", id), body.name().text()).map(Show::view);
    }
}
