package dev.showboard.trigger.upkeep.reports;

import dev.showboard.common.vitals.Examiner;
import dev.showboard.common.vitals.Vitals;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** For sync-service, which gathers every service's vitals. */
@Path("/api/v1/consoles/vitals")
public class VitalsResource {
    private final Examiner examiner;

    VitalsResource(Examiner examiner) {
        this.examiner = examiner;
    }

    @GET
    public Uni<Vitals> read() {
        return examiner.examine();
    }
}
