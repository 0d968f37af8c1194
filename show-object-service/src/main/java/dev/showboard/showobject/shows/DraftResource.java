package dev.showboard.showobject.shows;

import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.json.Ids;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/shows")
public class DraftResource {
    private final Drafts drafts;

    DraftResource(Drafts drafts) {
        this.drafts = drafts;
    }

    @POST
    @Path("drafts")
    public Uni<Show.View> createOrRenew(RoutingContext request) {
        return Requests.input(request)
                .optional("id")
                .map(id -> drafts.renew(id.id()))
                .orElseGet(drafts::create)
                .map(Show::view);
    }

    @POST
    @Path("{id}/reveal")
    @InForce
    public Uni<Show.View> reveal(@RestPath String id, RoutingContext request) {
        return drafts.reveal(
                        Ids.inPath("show", id),
                        Requests.input(request).required("name").name())
                .map(Show::view);
    }
}
