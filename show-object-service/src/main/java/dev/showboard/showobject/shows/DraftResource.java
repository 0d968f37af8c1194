package dev.showboard.showobject.shows;

import dev.showboard.common.inforce.InForce;
import dev.showboard.common.json.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/shows")
public class DraftResource {
    private final Drafts drafts;

    /** With an id, it renews that draft's lease. */
    public record Lease(@Nullable UUID id) {}

    DraftResource(Drafts drafts) {
        this.drafts = drafts;
    }

    @POST
    @Path("drafts")
    public Uni<Show.View> createOrRenew(Lease body) {
        return (body.id() == null ? drafts.create() : drafts.renew(body.id())).map(Show::view);
    }

    @POST
    @Path("{id}/reveal")
    @InForce
    public Uni<Show.View> reveal(@RestPath String id, ShowResource.NewShow body) {
        return drafts.reveal(Ids.inPath("show", id), body.name().text()).map(Show::view);
    }
}
