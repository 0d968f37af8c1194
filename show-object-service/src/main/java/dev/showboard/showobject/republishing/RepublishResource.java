package dev.showboard.showobject.republishing;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/api/v1/shows/republish")
public class RepublishResource {
    private final Republisher republisher;

    RepublishResource(Republisher republisher) {
        this.republisher = republisher;
    }

    @POST
    public Uni<Void> republish() {
        return republisher.republish();
    }
}
