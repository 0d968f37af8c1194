package dev.showboard.trigger.upkeep.reports;

import dev.showboard.common.callers.Caller;
import dev.showboard.common.callers.Callers;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

/** For sync-service, which lists every device that any service has seen. */
@Path("/api/v1/consoles/callers")
public class CallersResource {
    private final Callers callers;

    CallersResource(Callers callers) {
        this.callers = callers;
    }

    @GET
    public Uni<List<Caller>> list() {
        return callers.all();
    }
}
