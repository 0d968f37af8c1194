package dev.showboard.trigger.upkeep.reports;

import dev.showboard.common.callers.Caller;
import dev.showboard.common.callers.Callers;
import dev.showboard.common.vitals.Examiner;
import dev.showboard.common.vitals.Vitals;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

/** For sync-service, which gathers every service's vitals, and lists every device that any of them has seen. */
@Path("/api/v1/consoles")
public class VitalsResource {
    private final Examiner examiner;
    private final Callers callers;

    VitalsResource(Examiner examiner, Callers callers) {
        this.examiner = examiner;
        this.callers = callers;
    }

    @GET
    @Path("vitals")
    public Uni<Vitals> vitals() {
        return examiner.examine();
    }

    @GET
    @Path("callers")
    public Uni<List<Caller>> callers() {
        return callers.all();
    }
}
